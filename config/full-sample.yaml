# Give this after full.yaml: the few seeds behind the record in paper/record/full-sample/.
name: full-sample
batch_seconds: 60
studies:
  mashoa:
    blocks:
      m3: {seeds: 3}
      m5: {seeds: 3}
      m8: {seeds: 1}
      m10: {seeds: 1}
      m15: {seeds: 1}
