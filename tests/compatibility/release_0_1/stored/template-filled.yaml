# What was typed into template.xlsx. The team is invented.
team: Larch Hollow Search
organization: Larch County (invented)
claims: [nims-land-2]
capabilities: [Search, Recovery]
equipment:
  - {item: Two-way handheld radio, quantity: 5, sar_frequencies: 3}
members:
  - name: Ida Ironwood
    leader: true
    field_hours: 24
    qualifications: [{name: Land SAR Team Leader Type 2, issued: 2024-03-04, expires: 2028-03-03}]
    equipment: [{item: Headlamp, quantity: 2}]
  - name: Lou Linden
    field_hours: 12
    qualifications: [{name: EMT, status: suspended}, Land navigation]
dogs:
  - {name: Moss, handler: Lou Linden, disciplines: [Area search], scent_discriminating: false}
