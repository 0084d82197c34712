# 6-509-1374, 6-509-1375 and 6-509-1376. The text of the diver's fitness row is cut.
Diver Type 4:
  partial: true
  # The certification shows the Public Safety Diver training.
  training: [IS-100, IS-200, IS-700, IS-800, Basic underwater evidence collection training,
             Coast Guard-approved boating safety course, Hazmat awareness]
  other: [High school diploma, Diver skills Type 4, Two years of diving experience, Arduous fitness,
          Public Safety Diver certification]
  currency: {IADRS Watermanship Test: 12, IADRS Basic Scuba Skills Evaluation: 12, Annual dive physical: 12,
             Diver service: 12, Four dives in the past year: 12}
Diver Type 3:
  like: Diver Type 4
  partial: true
  without: [Basic underwater evidence collection training, Two years of diving experience]
  training: [Advanced underwater evidence collection training, Search and recovery diver certification,
             Underwater videographer training, Deep diver certification]
  other: [Diver skills Type 3, Five years of diving experience]
Diver Type 2:
  like: Diver Type 3
  partial: true
  training: [Underwater metal detector training, Side-scan sonar training, Underwater grid search training]
  other: [Diver skills Type 2]
Diver Type 1:
  like: Diver Type 2
  partial: true
  without: [Hazmat awareness]
  training: [Specialty dive training, Hazardous Waste Operations and Emergency Response training,
             Enriched air or rebreather certification, Swiftwater operations training]
  other: [Diver skills Type 1]
Dive Team Leader Type 2:
  training: [IS-100, IS-200, ICS-300, IS-700, IS-800, Supervisory course, Coast Guard-approved boating safety course,
             Hazmat awareness]
  other: [High school diploma, Dive Team Leader skills Type 2, Two years of dive supervision, Moderate fitness, CPR]
  currency: {Annual physical: 12, Dive Team Leader service: 12}
Dive Team Leader Type 1:
  like: Dive Team Leader Type 2
  gives: [Dive Team Leader Type 2]
  without: [Hazmat awareness, Two years of dive supervision]
  training: [Specialty dive training, Hazardous Waste Operations and Emergency Response training,
             Enriched air or rebreather certification, Swiftwater operations training]
  other: [Dive Team Leader skills Type 1, Five years of dive supervision]
Tender Type 2:
  training: [IS-100, IS-200, IS-700, IS-800, Emergency Medical Responder, Coast Guard-approved boating safety course,
             Swiftwater operations training]
  other: [High school diploma, Tender skills Type 2, Two years of dive tending, Arduous fitness]
  currency: {Annual physical: 12, Annual surface swim test: 12, Tender service: 12}
Tender Type 1:
  like: Tender Type 2
  gives: [Tender Type 2]
  without: [Two years of dive tending]
  training: [Advanced dive tending training]
  other: [Tender skills Type 1, Five years of dive tending]
