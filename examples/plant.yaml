# A plant for `swarmfront microgrid DAY --plant examples/plant.yaml`; docs/microgrid.md has all keys.
# Whatever is left out is as in the paper's plant. Powers are in kW, and costs are for a kWh.
currency: EUR
exchange_rate: 0.13 # EUR for one RMB; it converts the paper's costs where this file gives none

battery:
  capacity: 300 # kWh
  power: 75
  charge_efficiency: 0.95
  discharge_efficiency: 0.95
  soc_min: 0.1

generators:
  - name: diesel
    power: 40
    ramp: unlimited
    fuel_cost: 0.32 # for a kWh of electricity
    treatment: 0.03
  - name: biogas
    power: 25
    fuel_price: 0.07 # for a kWh of fuel
    efficiency: 0.35
    treatment: 0.004
    rests: false # it may also run while wind and sun cover the load

grid:
  import_limit: 45
  export_limit: 30
