# This needs its plugin: fenestra rate design.yaml --plugin plugin.mjs
name: Double glazing with a quilted shade
cavityConvection: power-law
outdoorFilm: sheltered
layers:
  - { type: glass, library: clear-3mm }
  - { type: gap, thickness: 12.7 mm, gas: { argon: 90%, neon: 10% } }
  - { type: glass, library: clear-3mm }
  - { type: gap, thickness: 50 mm }
  - { type: quilt, wadding: 15 mm, material: { library: blackout-roller } }
