# yaml-language-server: $schema=schemas/details.json
# What a report must say and no record can know. Every key may be left out; the report then says "not stated".
# Use it with: testbench report RECORD --details <name>
lab:
  name: Name of the laboratory
  # address: Street, city and postal code
# accreditation: Accreditation body and number

# report_number: LAB-2027-014   # By default it is made from the run's identifier.
# customer: { name: Name, address: Address, contact: Telephone or e-mail }
# place_of_testing: At the laboratory
# received_on: 2027-03-01
# condition: { en: New and undamaged, id: Baru dan tidak rusak }
# sampling: Chosen and delivered by the customer

# signatories:
#   - { name: Name, role: { en: Tested by, id: Diuji oleh } }
#   - { name: Name, role: { en: Authorised by, id: Disahkan oleh } }
