# MaSHOA's "MaxGen" read literally, as generations: 17 billion evaluations. See docs/cluster.md.
name: full
only: [mashoa]
batch_seconds: 600
studies:
  mashoa:
    blocks:
      m3: &few {generations: 30000, evaluations: null}
      m5: *few
      m8: &many {generations: 50000, evaluations: null}
      m10: *many
      m15: *many
