# An invented team that meets Land SAR Team Type 2 only under profile.yaml, as of 2026-06-01.
team: Example Valley Search Team
organization: Example County SAR (invented)
claims: [nims-land-2]
capabilities: [Search, Recovery, Land operations, YDS class 2 terrain, First aid and CPR, Basic rope rescue]
equipment:
  - Land SAR general equipment
  - {item: Ready pack, quantity: 6}
  - {item: Intra-team communications, quantity: 6}
  - {item: Ground-to-air radio, quantity: 6}
  - {item: Device charger, quantity: 6}
  - {item: Handheld GPS, quantity: 6}
  - {item: Two-way handheld radio, quantity: 6}
  - {item: Mobile phone, quantity: 6}
members:
  - name: Member One
    qualifications: [Land SAR Strike Team/Task Force Leader, County radio orientation]
  - name: Member Two
    qualifications: [Land SAR Team Leader Type 2, County radio orientation]
  - name: Member Three
    qualifications: [Ground Pounder]
  - name: Member Four
    qualifications: [Ground Pounder]
  - name: Member Five
    qualifications: [Ground Pounder]
  # No position is declared for this member, who fills a seat by evidence.
  - name: Member Six
    qualifications:
      - IS-100/200/700/800
      - A-100
      - Hazmat awareness
      - Bloodborne pathogens
      - First aid/CPR/AED
      - SARTECH II
      - Land SAR Technician task book
      - Arduous fitness
      - {name: Field skills day, issued: 2026-04-18}
      - {name: Land SAR Technician service, issued: 2025-09-06}
