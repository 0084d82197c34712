# An invented county's profile. Its acceptances are that county's own: no standard makes them.
profile: Example County

# Names of the county's own, for its criteria to use.
terms:
  qualifications: [County radio orientation]

# Our word: the known name.
spellings:
  Ground Pounder: Land SAR Technician Type 2
  Field skills day: Land SAR refresher
  Ready pack: Land SAR PPE

# What we hold: what the county accepts it for.
accepts:
  NASAR SARTECH II: [Land SAR training program Type 2, Land navigation]

# Added to a type, and to the types that build on it.
criteria:
  nims-land-2:
    - {members_with: County radio orientation, quantity: 2}
    - {team_equipment: Litter, advised: true}
