//! The profiles of FHIR R4.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

pub static PROFILES: &[super::ProfileRow] = &[
    ("http://hl7.org/fhir/StructureDefinition/11179-objectClass", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/11179-objectClass","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Coding"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/11179-objectClassProperty", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/11179-objectClassProperty","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Coding"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/11179-permitted-value-conceptmap", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/11179-permitted-value-conceptmap","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/ConceptMap"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/11179-permitted-value-valueset", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/11179-permitted-value-valueset","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/ValueSet"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsAnalysis", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:type","max":"1","min":1,"sliceName":"type","type":[{"code":"Extension"}]},
{"id":"Extension.extension:type.extension","max":"0"},
{"fixedUri":"type","id":"Extension.extension:type.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:type.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:interpretation","max":"1","min":0,"sliceName":"interpretation","type":[{"code":"Extension"}]},
{"id":"Extension.extension:interpretation.extension","max":"0"},
{"fixedUri":"interpretation","id":"Extension.extension:interpretation.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:interpretation.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsAnalysis","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsAssessedCondition", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsAssessedCondition","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Condition"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsFamilyMemberHistory", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsFamilyMemberHistory","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/FamilyMemberHistory"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsReferences", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:description","max":"1","min":0,"sliceName":"description","type":[{"code":"Extension"}]},
{"id":"Extension.extension:description.extension","max":"0"},
{"fixedUri":"description","id":"Extension.extension:description.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:description.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:reference","max":"*","min":0,"sliceName":"reference","type":[{"code":"Extension"}]},
{"id":"Extension.extension:reference.extension","max":"0"},
{"fixedUri":"reference","id":"Extension.extension:reference.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:reference.value[x]","min":1,"type":[{"code":"uri"}]},
{"id":"Extension.extension:type","max":"1","min":0,"sliceName":"type","type":[{"code":"Extension"}]},
{"id":"Extension.extension:type.extension","max":"0"},
{"fixedUri":"type","id":"Extension.extension:type.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:type.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsReferences","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/MoneyQuantity", "Quantity", "http://hl7.org/fhir/StructureDefinition/Quantity", r##"{"element":[
{"constraint":[{"expression":"(code.exists() or value.empty()) and (system.empty() or system = 'urn:iso:std:iso:4217')","human":"There SHALL be a code if there is a value and it SHALL be an expression of currency.  If system is present, it SHALL be ISO 4217 (system = \"urn:iso:std:iso:4217\" - currency).","key":"mqty-1","severity":"error"}],"id":"Quantity","max":"*","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/SimpleQuantity", "Quantity", "http://hl7.org/fhir/StructureDefinition/Quantity", r##"{"element":[
{"constraint":[{"expression":"comparator.empty()","human":"The comparator is not used on a SimpleQuantity","key":"sqty-1","severity":"error"}],"id":"Quantity","max":"*","min":0},
{"id":"Quantity.comparator","max":"0"}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/actualgroup", "Group", "http://hl7.org/fhir/StructureDefinition/Group", r##"{"element":[
{"id":"Group","max":"1","min":1},
{"fixedBoolean":true,"id":"Group.actual","max":"1","min":1,"type":[{"code":"boolean"}]},
{"id":"Group.characteristic","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/allergyintolerance-assertedDate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/allergyintolerance-assertedDate","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"dateTime"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/allergyintolerance-certainty", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/allergyintolerance-certainty","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/allergyintolerance-duration", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/allergyintolerance-duration","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Duration"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/allergyintolerance-reasonRefuted", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/allergyintolerance-reasonRefuted","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/allergyintolerance-resolutionAge", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/allergyintolerance-resolutionAge","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Age"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/allergyintolerance-substanceExposureRisk", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"constraint":[{"expression":"substanceExposureRisk.exists() and code.empty()","human":"If the substanceExposureRisk extension element is present, the AllergyIntolerance.code element must be omitted.","key":"inv-1","severity":"error"}],"id":"Extension","max":"1","min":0},
{"id":"Extension.extension:substance","max":"1","min":1,"sliceName":"substance","type":[{"code":"Extension"}]},
{"id":"Extension.extension:substance.extension","max":"0"},
{"fixedUri":"substance","id":"Extension.extension:substance.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:substance.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:exposureRisk","max":"1","min":1,"sliceName":"exposureRisk","type":[{"code":"Extension"}]},
{"id":"Extension.extension:exposureRisk.extension","max":"0"},
{"fixedUri":"exposureRisk","id":"Extension.extension:exposureRisk.url","type":[{"code":"uri"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/allerg-intol-substance-exp-risk|4.0.1"},"id":"Extension.extension:exposureRisk.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/allergyintolerance-substanceExposureRisk","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/auditevent-Accession", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/auditevent-Accession","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Identifier"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/auditevent-Anonymized", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/auditevent-Anonymized","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/auditevent-Encrypted", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/auditevent-Encrypted","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/auditevent-Instance", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/auditevent-Instance","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Identifier"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/auditevent-MPPS", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/auditevent-MPPS","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Identifier"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/auditevent-NumberOfInstances", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/auditevent-NumberOfInstances","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/auditevent-ParticipantObjectContainsStudy", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/auditevent-ParticipantObjectContainsStudy","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Identifier"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/auditevent-SOPClass", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/auditevent-SOPClass","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/ImagingStudy"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/bmi", "Observation", "http://hl7.org/fhir/StructureDefinition/vitalsigns", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.code"},
{"id":"Observation.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.code.coding:BMICode","max":"1","min":1,"sliceName":"BMICode"},
{"fixedUri":"http://loinc.org","id":"Observation.code.coding:BMICode.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"39156-5","id":"Observation.code.coding:BMICode.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.valueQuantity","max":"1","min":1},
{"id":"Observation.valueQuantity.value","max":"1","min":1,"type":[{"code":"decimal"}]},
{"id":"Observation.valueQuantity.unit","max":"1","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://unitsofmeasure.org","id":"Observation.valueQuantity.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"kg/m2","id":"Observation.valueQuantity.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/bodySite", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/bodySite","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/BodyStructure"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/bodyheight", "Observation", "http://hl7.org/fhir/StructureDefinition/vitalsigns", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.code"},
{"id":"Observation.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.code.coding:BodyHeightCode","max":"1","min":1,"sliceName":"BodyHeightCode"},
{"fixedUri":"http://loinc.org","id":"Observation.code.coding:BodyHeightCode.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"8302-2","id":"Observation.code.coding:BodyHeightCode.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.valueQuantity"},
{"id":"Observation.valueQuantity.value","max":"1","min":1,"type":[{"code":"decimal"}]},
{"id":"Observation.valueQuantity.unit","max":"1","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://unitsofmeasure.org","id":"Observation.valueQuantity.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/ucum-bodylength|4.0.1"},"id":"Observation.valueQuantity.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/bodytemp", "Observation", "http://hl7.org/fhir/StructureDefinition/vitalsigns", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.code"},
{"id":"Observation.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.code.coding:BodyTempCode","max":"1","min":1,"sliceName":"BodyTempCode"},
{"fixedUri":"http://loinc.org","id":"Observation.code.coding:BodyTempCode.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"8310-5","id":"Observation.code.coding:BodyTempCode.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.valueQuantity"},
{"id":"Observation.valueQuantity.value","max":"1","min":1,"type":[{"code":"decimal"}]},
{"id":"Observation.valueQuantity.unit","max":"1","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://unitsofmeasure.org","id":"Observation.valueQuantity.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/ucum-bodytemp|4.0.1"},"id":"Observation.valueQuantity.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/bodyweight", "Observation", "http://hl7.org/fhir/StructureDefinition/vitalsigns", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.code"},
{"id":"Observation.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.code.coding:BodyWeightCode","max":"1","min":1,"sliceName":"BodyWeightCode"},
{"fixedUri":"http://loinc.org","id":"Observation.code.coding:BodyWeightCode.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"29463-7","id":"Observation.code.coding:BodyWeightCode.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.valueQuantity"},
{"id":"Observation.valueQuantity.value","max":"1","min":1,"type":[{"code":"decimal"}]},
{"id":"Observation.valueQuantity.unit","max":"1","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://unitsofmeasure.org","id":"Observation.valueQuantity.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/ucum-bodyweight|4.0.1"},"id":"Observation.valueQuantity.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/bp", "Observation", "http://hl7.org/fhir/StructureDefinition/vitalsigns", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.code"},
{"id":"Observation.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.code.coding:BPCode","max":"1","min":1,"sliceName":"BPCode"},
{"fixedUri":"http://loinc.org","id":"Observation.code.coding:BPCode.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"85354-9","id":"Observation.code.coding:BPCode.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.valueQuantity","max":"0","min":0},
{"id":"Observation.component","max":"*","min":2,"slicing":{"discriminator":[{"path":"code.coding.code","type":"value"},{"path":"code.coding.system","type":"value"}],"rules":"open"}},
{"id":"Observation.component:SystolicBP","max":"1","min":1,"sliceName":"SystolicBP"},
{"id":"Observation.component:SystolicBP.code"},
{"id":"Observation.component:SystolicBP.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.component:SystolicBP.code.coding:SBPCode","max":"1","min":1,"sliceName":"SBPCode"},
{"fixedUri":"http://loinc.org","id":"Observation.component:SystolicBP.code.coding:SBPCode.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"8480-6","id":"Observation.component:SystolicBP.code.coding:SBPCode.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.component:SystolicBP.valueQuantity","type":[{"code":"Quantity"}]},
{"id":"Observation.component:SystolicBP.valueQuantity.value","max":"1","min":1,"type":[{"code":"decimal"}]},
{"id":"Observation.component:SystolicBP.valueQuantity.unit","max":"1","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://unitsofmeasure.org","id":"Observation.component:SystolicBP.valueQuantity.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"mm[Hg]","id":"Observation.component:SystolicBP.valueQuantity.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.component:DiastolicBP","max":"1","min":1,"sliceName":"DiastolicBP"},
{"id":"Observation.component:DiastolicBP.code"},
{"id":"Observation.component:DiastolicBP.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.component:DiastolicBP.code.coding:DBPCode","max":"1","min":1,"sliceName":"DBPCode"},
{"fixedUri":"http://loinc.org","id":"Observation.component:DiastolicBP.code.coding:DBPCode.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"8462-4","id":"Observation.component:DiastolicBP.code.coding:DBPCode.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.component:DiastolicBP.valueQuantity","type":[{"code":"Quantity"}]},
{"id":"Observation.component:DiastolicBP.valueQuantity.value","max":"1","min":1,"type":[{"code":"decimal"}]},
{"id":"Observation.component:DiastolicBP.valueQuantity.unit","max":"1","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://unitsofmeasure.org","id":"Observation.component:DiastolicBP.valueQuantity.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"mm[Hg]","id":"Observation.component:DiastolicBP.valueQuantity.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://fhir-registry.smarthealthit.org/StructureDefinition/capabilities", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://fhir-registry.smarthealthit.org/StructureDefinition/capabilities","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/smart-capabilities|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/capabilitystatement-expectation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/capabilitystatement-expectation","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/conformance-expectation|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/capabilitystatement-prohibited", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/capabilitystatement-prohibited","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/capabilitystatement-search-parameter-combination", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:required","max":"*","min":1,"sliceName":"required","type":[{"code":"Extension"}]},
{"id":"Extension.extension:required.extension","max":"0"},
{"fixedUri":"required","id":"Extension.extension:required.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:required.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:optional","max":"*","min":0,"sliceName":"optional","type":[{"code":"Extension"}]},
{"id":"Extension.extension:optional.extension","max":"0"},
{"fixedUri":"optional","id":"Extension.extension:optional.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:optional.value[x]","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/capabilitystatement-search-parameter-combination","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/capabilitystatement-supported-system", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/capabilitystatement-supported-system","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/capabilitystatement-websocket", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/capabilitystatement-websocket","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/careplan-activity-title", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/careplan-activity-title","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/catalog", "Composition", "http://hl7.org/fhir/StructureDefinition/Composition", r##"{"element":[
{"id":"Composition","max":"*","min":0},
{"id":"Composition.extension:ValidityPeriod","max":"1","min":1,"sliceName":"ValidityPeriod","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/cqm-ValidityPeriod"]}]},
{"fixedCodeableConcept":{"text":"Catalog"},"id":"Composition.type","max":"1","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Composition.category","max":"1","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Composition.subject","max":"0","min":0,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Resource"]}]},
{"id":"Composition.date:IssueDate","max":"1","min":1,"sliceName":"IssueDate","type":[{"code":"dateTime"}]},
{"id":"Composition.section","max":"*","min":0},
{"id":"Composition.section.entry","max":"*","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/CatalogEntry"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cdshooksguidanceresponse", "GuidanceResponse", "http://hl7.org/fhir/StructureDefinition/GuidanceResponse", r##"{"element":[
{"id":"GuidanceResponse","max":"1","min":1},
{"id":"GuidanceResponse.extension:cdsHooksEndpoint","max":"1","min":1,"sliceName":"cdsHooksEndpoint","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/cqf-cdsHooksEndpoint"]}]},
{"id":"GuidanceResponse.requestIdentifier","max":"1","min":1},
{"id":"GuidanceResponse.identifier","max":"1","min":1},
{"id":"GuidanceResponse.moduleUri","max":"1","min":1},
{"id":"GuidanceResponse.subject"},
{"id":"GuidanceResponse.occurrenceDateTime"},
{"id":"GuidanceResponse.performer"},
{"id":"GuidanceResponse.result"},
{"id":"GuidanceResponse.module[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cdshooksrequestgroup", "RequestGroup", "http://hl7.org/fhir/StructureDefinition/RequestGroup", r##"{"element":[
{"id":"RequestGroup","max":"1","min":1},
{"id":"RequestGroup.identifier","max":"1","min":1},
{"id":"RequestGroup.instantiatesUri","max":"1","min":1},
{"id":"RequestGroup.priority"},
{"id":"RequestGroup.subject"},
{"id":"RequestGroup.authoredOn"},
{"id":"RequestGroup.author"},
{"id":"RequestGroup.action"},
{"id":"RequestGroup.action.title"},
{"id":"RequestGroup.action.description"},
{"id":"RequestGroup.action.priority"},
{"id":"RequestGroup.action.documentation"},
{"id":"RequestGroup.action.condition"},
{"id":"RequestGroup.action.timing[x]"},
{"id":"RequestGroup.action.participant"},
{"id":"RequestGroup.action.type"},
{"id":"RequestGroup.action.selectionBehavior"},
{"id":"RequestGroup.action.resource"}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cdshooksserviceplandefinition", "PlanDefinition", "http://hl7.org/fhir/StructureDefinition/PlanDefinition", r##"{"element":[
{"id":"PlanDefinition","max":"1","min":1},
{"id":"PlanDefinition.extension:cdsHooksEndpoint","max":"1","min":1,"sliceName":"cdsHooksEndpoint","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/cqf-cdsHooksEndpoint"]}]},
{"id":"PlanDefinition.action"},
{"id":"PlanDefinition.action.title"},
{"id":"PlanDefinition.action.description"},
{"id":"PlanDefinition.action.priority"},
{"id":"PlanDefinition.action.trigger"},
{"id":"PlanDefinition.action.condition"},
{"id":"PlanDefinition.action.timing[x]"},
{"id":"PlanDefinition.action.participant"},
{"id":"PlanDefinition.action.type"},
{"id":"PlanDefinition.action.selectionBehavior"},
{"id":"PlanDefinition.action.definition[x]"}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cholesterol", "Observation", "http://hl7.org/fhir/StructureDefinition/Observation", r##"{"element":[
{"id":"Observation","max":"1","min":1},
{"fixedCodeableConcept":{"coding":[{"code":"35200-5","display":"Cholesterol [Moles/\u200bvolume] in Serum or Plasma","system":"http://loinc.org"}]},"id":"Observation.code","max":"1","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.valueQuantity","max":"1","min":0,"type":[{"code":"Quantity"}]},
{"id":"Observation.valueQuantity.value","max":"1","min":0,"type":[{"code":"decimal"}]},
{"id":"Observation.valueQuantity.comparator","max":"0","min":0,"type":[{"code":"code"}]},
{"fixedString":"mmol/L","id":"Observation.valueQuantity.unit","max":"1","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://unitsofmeasure.org","id":"Observation.valueQuantity.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"mmol/L","id":"Observation.valueQuantity.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.interpretation","max":"1","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.note","max":"*","min":0,"type":[{"code":"Annotation"}]},
{"id":"Observation.referenceRange","max":"1","min":1},
{"id":"Observation.referenceRange.low","max":"0","min":0},
{"fixedQuantity":{"value":4.5},"id":"Observation.referenceRange.high","max":"1","min":1,"type":[{"code":"Quantity","profile":["http://hl7.org/fhir/StructureDefinition/SimpleQuantity"]}]},
{"id":"Observation.referenceRange.type","max":"0","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.referenceRange.appliesTo","max":"0","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.referenceRange.age","max":"0","min":0,"type":[{"code":"Range"}]},
{"id":"Observation.hasMember","max":"0","min":0},
{"id":"Observation.derivedFrom","max":"0","min":0},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/clinicaldocument", "Composition", "http://hl7.org/fhir/StructureDefinition/Composition", r##"{"element":[
{"id":"Composition","max":"*","min":0},
{"id":"Composition.extension:versionNumber","sliceName":"versionNumber","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/composition-clinicaldocument-versionNumber"]}]},
{"id":"Composition.subject","type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Patient","http://hl7.org/fhir/StructureDefinition/Practitioner","http://hl7.org/fhir/StructureDefinition/Group","http://hl7.org/fhir/StructureDefinition/Device","http://hl7.org/fhir/StructureDefinition/Location"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-alternate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:code","max":"1","min":1,"sliceName":"code","type":[{"code":"Extension"}]},
{"id":"Extension.extension:code.extension","max":"0"},
{"fixedUri":"code","id":"Extension.extension:code.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:code.value[x]","min":1,"type":[{"code":"code"}]},
{"id":"Extension.extension:use","max":"1","min":1,"sliceName":"use","type":[{"code":"Extension"}]},
{"id":"Extension.extension:use.extension","max":"0"},
{"fixedUri":"use","id":"Extension.extension:use.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:use.value[x]","min":1,"type":[{"code":"Coding"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-alternate","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-author", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-author","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-concept-comments", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-concept-comments","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-conceptOrder", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-conceptOrder","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-effectiveDate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-effectiveDate","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"date"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-expirationDate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-expirationDate","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"date"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-history", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:name","max":"1","min":0,"sliceName":"name","type":[{"code":"Extension"}]},
{"id":"Extension.extension:name.extension","max":"0"},
{"fixedUri":"name","id":"Extension.extension:name.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:name.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:revision","max":"*","min":0,"sliceName":"revision","type":[{"code":"Extension"}]},
{"id":"Extension.extension:revision.extension","max":"0"},
{"id":"Extension.extension:revision.extension:date","max":"1","min":1,"sliceName":"date","type":[{"code":"Extension"}]},
{"id":"Extension.extension:revision.extension:date.extension","max":"0"},
{"fixedUri":"date","id":"Extension.extension:revision.extension:date.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:revision.extension:date.value[x]","min":1,"type":[{"code":"dateTime"}]},
{"id":"Extension.extension:revision.extension:id","max":"1","min":1,"sliceName":"id","type":[{"code":"Extension"}]},
{"id":"Extension.extension:revision.extension:id.extension","max":"0"},
{"fixedUri":"id","id":"Extension.extension:revision.extension:id.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:revision.extension:id.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:revision.extension:author","max":"1","min":1,"sliceName":"author","type":[{"code":"Extension"}]},
{"id":"Extension.extension:revision.extension:author.extension","max":"0"},
{"fixedUri":"author","id":"Extension.extension:revision.extension:author.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:revision.extension:author.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:revision.extension:notes","max":"1","min":0,"sliceName":"notes","type":[{"code":"Extension"}]},
{"id":"Extension.extension:revision.extension:notes.extension","max":"0"},
{"fixedUri":"notes","id":"Extension.extension:revision.extension:notes.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:revision.extension:notes.value[x]","min":1,"type":[{"code":"string"}]},
{"fixedUri":"revision","id":"Extension.extension:revision.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:revision.value[x]","max":"0","min":0},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-history","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-keyWord", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-keyWord","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-label", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-label","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-map", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-map","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/ConceptMap"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-otherName", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:name","max":"1","min":1,"sliceName":"name","type":[{"code":"Extension"}]},
{"id":"Extension.extension:name.extension","max":"0"},
{"fixedUri":"name","id":"Extension.extension:name.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:name.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:preferred","max":"1","min":0,"sliceName":"preferred","type":[{"code":"Extension"}]},
{"id":"Extension.extension:preferred.extension","max":"0"},
{"fixedUri":"preferred","id":"Extension.extension:preferred.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:preferred.value[x]","min":1,"type":[{"code":"boolean"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-otherName","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-replacedby", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-replacedby","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Coding"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-sourceReference", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-sourceReference","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-trusted-expansion", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-trusted-expansion","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-usage", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:user","max":"1","min":1,"sliceName":"user","type":[{"code":"Extension"}]},
{"id":"Extension.extension:user.extension","max":"0"},
{"fixedUri":"user","id":"Extension.extension:user.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:user.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:use","max":"1","min":1,"sliceName":"use","type":[{"code":"Extension"}]},
{"id":"Extension.extension:use.extension","max":"0"},
{"fixedUri":"use","id":"Extension.extension:use.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:use.value[x]","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-usage","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-warning", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-warning","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"markdown"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/codesystem-workflowStatus", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/codesystem-workflowStatus","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/coding-sctdescid", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/coding-sctdescid","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"id"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/communication-media", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/communication-media","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Attachment"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/communicationrequest-initiatingLocation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/communicationrequest-initiatingLocation","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Location"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/composition-clinicaldocument-otherConfidentiality", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/composition-clinicaldocument-otherConfidentiality","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Coding"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/composition-clinicaldocument-versionNumber", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/composition-clinicaldocument-versionNumber","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/composition-section-subject", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/composition-section-subject","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/computableplandefinition", "PlanDefinition", "http://hl7.org/fhir/StructureDefinition/PlanDefinition", r##"{"element":[
{"id":"PlanDefinition","max":"1","min":1},
{"id":"PlanDefinition.library","max":"1","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/Library"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/concept-bidirectional", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/concept-bidirectional","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/condition-assertedDate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/condition-assertedDate","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"dateTime"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/condition-dueTo", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/condition-dueTo","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"},{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Condition","http://hl7.org/fhir/StructureDefinition/Procedure","http://hl7.org/fhir/StructureDefinition/MedicationAdministration","http://hl7.org/fhir/StructureDefinition/Immunization","http://hl7.org/fhir/StructureDefinition/MedicationStatement"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/condition-occurredFollowing", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/condition-occurredFollowing","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"},{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Condition","http://hl7.org/fhir/StructureDefinition/Procedure","http://hl7.org/fhir/StructureDefinition/MedicationAdministration","http://hl7.org/fhir/StructureDefinition/Immunization","http://hl7.org/fhir/StructureDefinition/MedicationStatement"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/condition-outcome", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/condition-outcome","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/condition-related", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/condition-related","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Condition"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/condition-ruledOut", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/condition-ruledOut","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Condition"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/consent-NotificationEndpoint", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/consent-NotificationEndpoint","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/consent-Transcriber", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/consent-Transcriber","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Organization","http://hl7.org/fhir/StructureDefinition/Patient","http://hl7.org/fhir/StructureDefinition/Practitioner","http://hl7.org/fhir/StructureDefinition/RelatedPerson"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/consent-Witness", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/consent-Witness","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Organization","http://hl7.org/fhir/StructureDefinition/Patient","http://hl7.org/fhir/StructureDefinition/Practitioner","http://hl7.org/fhir/StructureDefinition/RelatedPerson"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/consent-location", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/consent-location","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Location"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/contactpoint-area", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/contactpoint-area","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/contactpoint-country", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/contactpoint-country","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/contactpoint-extension", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/contactpoint-extension","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/contactpoint-local", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/contactpoint-local","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-calculatedValue", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-calculatedValue","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-cdsHooksEndpoint", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-cdsHooksEndpoint","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-citation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-citation","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-encounterClass", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-encounterClass","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-encounterType", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-encounterType","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-expression", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-expression","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Expression"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-initialValue", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-initialValue","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-initiatingOrganization", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-initiatingOrganization","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Organization"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-initiatingPerson", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-initiatingPerson","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Person","http://hl7.org/fhir/StructureDefinition/Patient","http://hl7.org/fhir/StructureDefinition/Practitioner","http://hl7.org/fhir/StructureDefinition/RelatedPerson"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-library", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-library","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/Library"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-measureInfo", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:measure","max":"1","min":0,"sliceName":"measure","type":[{"code":"Extension"}]},
{"id":"Extension.extension:measure.extension","max":"0"},
{"fixedUri":"measure","id":"Extension.extension:measure.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:measure.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/Measure"]}]},
{"id":"Extension.extension:groupId","max":"1","min":0,"sliceName":"groupId","type":[{"code":"Extension"}]},
{"id":"Extension.extension:groupId.extension","max":"0"},
{"fixedUri":"groupId","id":"Extension.extension:groupId.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:groupId.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:populationId","max":"1","min":0,"sliceName":"populationId","type":[{"code":"Extension"}]},
{"id":"Extension.extension:populationId.extension","max":"0"},
{"fixedUri":"populationId","id":"Extension.extension:populationId.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:populationId.value[x]","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-measureInfo","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-qualityOfEvidence", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-qualityOfEvidence","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-questionnaire", "Questionnaire", "http://hl7.org/fhir/StructureDefinition/Questionnaire", r##"{"element":[
{"id":"Questionnaire","max":"*","min":0},
{"id":"Questionnaire.extension:library","sliceName":"library","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/cqf-library"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-receivingOrganization", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-receivingOrganization","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Organization"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-receivingPerson", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-receivingPerson","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Person","http://hl7.org/fhir/StructureDefinition/Patient","http://hl7.org/fhir/StructureDefinition/Practitioner","http://hl7.org/fhir/StructureDefinition/RelatedPerson"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-recipientLanguage", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-recipientLanguage","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-recipientType", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-recipientType","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-relativeDateTime", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension:target","max":"1","min":1,"sliceName":"target","type":[{"code":"Extension"}]},
{"id":"Extension.extension:target.extension","max":"0"},
{"fixedUri":"target","id":"Extension.extension:target.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:target.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Resource"]}]},
{"id":"Extension.extension:targetPath","max":"1","min":1,"sliceName":"targetPath","type":[{"code":"Extension"}]},
{"id":"Extension.extension:targetPath.extension","max":"0"},
{"fixedUri":"targetPath","id":"Extension.extension:targetPath.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:targetPath.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:relationship","max":"1","min":1,"sliceName":"relationship","type":[{"code":"Extension"}]},
{"id":"Extension.extension:relationship.extension","max":"0"},
{"fixedUri":"relationship","id":"Extension.extension:relationship.url","type":[{"code":"uri"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/action-relationship-type|4.0.1"},"id":"Extension.extension:relationship.value[x]","min":1,"type":[{"code":"code"}]},
{"id":"Extension.extension:offset","max":"1","min":1,"sliceName":"offset","type":[{"code":"Extension"}]},
{"id":"Extension.extension:offset.extension","max":"0"},
{"fixedUri":"offset","id":"Extension.extension:offset.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:offset.value[x]","min":1,"type":[{"code":"Duration"},{"code":"Range"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-relativeDateTime","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-strengthOfRecommendation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-strengthOfRecommendation","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-systemUserLanguage", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-systemUserLanguage","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-systemUserTaskContext", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-systemUserTaskContext","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqf-systemUserType", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqf-systemUserType","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqllibrary", "Library", "http://hl7.org/fhir/StructureDefinition/Library", r##"{"element":[
{"id":"Library","max":"1","min":1},
{"fixedCodeableConcept":{"coding":[{"code":"logic-library","display":"Logic Library","system":"http://terminology.hl7.org/CodeSystem/library-type"}]},"id":"Library.type","max":"1","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Library.parameter","max":"*","min":0,"type":[{"code":"ParameterDefinition"}]},
{"id":"Library.dataRequirement","max":"*","min":0,"type":[{"code":"DataRequirement"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/cqm-ValidityPeriod", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":1},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/cqm-ValidityPeriod","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"dateTime"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/data-absent-reason", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/data-absent-reason","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/data-absent-reason|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/designNote", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/designNote","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"markdown"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/device-implantStatus", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/device-implantStatus","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/implantStatus|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/devicemetricobservation", "Observation", "http://hl7.org/fhir/StructureDefinition/Observation", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.identifier","max":"*","min":0,"type":[{"code":"Identifier"}]},
{"id":"Observation.status","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.code","max":"1","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.subject","max":"1","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Patient","http://hl7.org/fhir/StructureDefinition/Device"]}]},
{"id":"Observation.encounter","max":"0","min":0},
{"id":"Observation.effectiveDateTime","max":"1","min":1,"type":[{"code":"dateTime"}]},
{"id":"Observation.issued","max":"0","min":0,"type":[{"code":"instant"}]},
{"id":"Observation.value[x]","max":"1","min":0,"type":[{"code":"Quantity"},{"code":"CodeableConcept"},{"code":"string"},{"code":"Range"},{"code":"Ratio"},{"code":"SampledData"},{"code":"time"},{"code":"dateTime"},{"code":"Period"}]},
{"id":"Observation.dataAbsentReason","max":"0","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.interpretation","max":"1","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.note","max":"*","min":0,"type":[{"code":"Annotation"}]},
{"id":"Observation.bodySite","max":"1","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.method","max":"1","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.specimen","max":"0","min":0,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Specimen"]}]},
{"id":"Observation.device","max":"1","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/DeviceMetric"]}]},
{"id":"Observation.referenceRange","max":"1","min":0},
{"id":"Observation.hasMember","max":"*","min":0,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Observation"]}]},
{"id":"Observation.derivedFrom","max":"*","min":0,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Observation"]}]},
{"id":"Observation.effective[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"dateTime"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/devicerequest-patientInstruction", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:lang","max":"1","min":1,"sliceName":"lang","type":[{"code":"Extension"}]},
{"id":"Extension.extension:lang.extension","max":"0"},
{"fixedUri":"lang","id":"Extension.extension:lang.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:lang.value[x]","min":1,"type":[{"code":"code"}]},
{"id":"Extension.extension:content","max":"1","min":1,"sliceName":"content","type":[{"code":"Extension"}]},
{"id":"Extension.extension:content.extension","max":"0"},
{"fixedUri":"content","id":"Extension.extension:content.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:content.value[x]","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/devicerequest-patientInstruction","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/diagnosticReport-addendumOf", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/diagnosticReport-addendumOf","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/DiagnosticReport"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/diagnosticReport-extends", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/diagnosticReport-extends","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/DiagnosticReport"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/diagnosticReport-locationPerformed", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/diagnosticReport-locationPerformed","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Location"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/diagnosticReport-replaces", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/diagnosticReport-replaces","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/DiagnosticReport"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/diagnosticReport-risk", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/diagnosticReport-risk","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/RiskAssessment"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/diagnosticReport-summaryOf", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/diagnosticReport-summaryOf","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/DiagnosticReport"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/diagnosticreport-genetics", "DiagnosticReport", "http://hl7.org/fhir/StructureDefinition/DiagnosticReport", r##"{"element":[
{"id":"DiagnosticReport","max":"*","min":0},
{"id":"DiagnosticReport.extension:AssessedCondition","max":"*","min":0,"sliceName":"AssessedCondition","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsAssessedCondition"]}]},
{"id":"DiagnosticReport.extension:FamilyMemberHistory","max":"*","min":0,"sliceName":"FamilyMemberHistory","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsFamilyMemberHistory"]}]},
{"id":"DiagnosticReport.extension:Analysis","max":"*","min":0,"sliceName":"Analysis","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsAnalysis"]}]},
{"id":"DiagnosticReport.extension:References","max":"*","min":0,"sliceName":"References","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/DiagnosticReport-geneticsReferences"]}]},
{"id":"DiagnosticReport.conclusionCode","max":"0","min":0,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/display", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/display","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/ehrsrle-auditevent", "AuditEvent", "http://hl7.org/fhir/StructureDefinition/AuditEvent", r##"{"element":[
{"id":"AuditEvent","max":"*","min":0},
{"id":"AuditEvent.type"},
{"id":"AuditEvent.subtype"},
{"id":"AuditEvent.action"},
{"id":"AuditEvent.recorded"},
{"id":"AuditEvent.purposeOfEvent"},
{"id":"AuditEvent.agent"},
{"id":"AuditEvent.agent.role"},
{"id":"AuditEvent.agent.who"},
{"id":"AuditEvent.agent.requestor"},
{"id":"AuditEvent.agent.location"},
{"id":"AuditEvent.agent.policy"},
{"id":"AuditEvent.agent.network"},
{"id":"AuditEvent.agent.network.address"},
{"id":"AuditEvent.agent.network.type"},
{"id":"AuditEvent.agent.purposeOfUse"},
{"id":"AuditEvent.source"},
{"id":"AuditEvent.source.site"},
{"id":"AuditEvent.source.observer"},
{"id":"AuditEvent.source.type"},
{"id":"AuditEvent.entity"},
{"id":"AuditEvent.entity.what"},
{"id":"AuditEvent.entity.type"},
{"id":"AuditEvent.entity.role"},
{"id":"AuditEvent.entity.lifecycle"},
{"id":"AuditEvent.entity.securityLabel"}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/ehrsrle-provenance", "Provenance", "http://hl7.org/fhir/StructureDefinition/Provenance", r##"{"element":[
{"id":"Provenance","max":"*","min":0},
{"id":"Provenance.target"},
{"id":"Provenance.occurred[x]"},
{"id":"Provenance.recorded"},
{"id":"Provenance.policy"},
{"id":"Provenance.location"},
{"id":"Provenance.reason"},
{"id":"Provenance.activity"},
{"id":"Provenance.agent"},
{"id":"Provenance.agent.who"},
{"id":"Provenance.agent.onBehalfOf"},
{"id":"Provenance.signature"}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-allowedUnits", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-allowedUnits","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/ucum-units|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"},{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/ValueSet"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-bestpractice-explanation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-bestpractice-explanation","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"markdown"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-bestpractice", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-bestpractice","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"},{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-bindingName", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-bindingName","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-equivalence", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-equivalence","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/concept-map-equivalence|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-identifier", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-identifier","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Identifier"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-inheritedExtensibleValueSet", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-inheritedExtensibleValueSet","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"},{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/ValueSet"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-isCommonBinding", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-isCommonBinding","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-maxValueSet", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-maxValueSet","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"},{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/ValueSet"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-minValueSet", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-minValueSet","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"},{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/ValueSet"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-namespace", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-namespace","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-profile-element", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-profile-element","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-question", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-question","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-selector", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-selector","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/elementdefinition-translatable", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/elementdefinition-translatable","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/encounter-associatedEncounter", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/encounter-associatedEncounter","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Encounter"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/encounter-modeOfArrival", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/encounter-modeOfArrival","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Coding"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/encounter-reasonCancelled", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/encounter-reasonCancelled","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/entryFormat", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/entryFormat","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/event-basedOn", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/event-basedOn","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Resource"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/event-eventHistory", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/event-eventHistory","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Provenance"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/event-location", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/event-location","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Location"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/event-partOf", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/event-partOf","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Resource"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/event-performerFunction", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/event-performerFunction","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/event-statusReason", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/event-statusReason","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/family-member-history-genetics-observation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/family-member-history-genetics-observation","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Observation"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/family-member-history-genetics-parent", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:type","max":"1","min":1,"sliceName":"type","type":[{"code":"Extension"}]},
{"id":"Extension.extension:type.extension","max":"0"},
{"fixedUri":"type","id":"Extension.extension:type.url","type":[{"code":"uri"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/parent-relationship-codes|4.0.1"},"id":"Extension.extension:type.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:reference","max":"1","min":1,"sliceName":"reference","type":[{"code":"Extension"}]},
{"id":"Extension.extension:reference.extension","max":"0"},
{"fixedUri":"reference","id":"Extension.extension:reference.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:reference.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/FamilyMemberHistory"]}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/family-member-history-genetics-parent","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/family-member-history-genetics-sibling", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:type","max":"1","min":1,"sliceName":"type","type":[{"code":"Extension"}]},
{"id":"Extension.extension:type.extension","max":"0"},
{"fixedUri":"type","id":"Extension.extension:type.url","type":[{"code":"uri"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/sibling-relationship-codes|4.0.1"},"id":"Extension.extension:type.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:reference","max":"1","min":1,"sliceName":"reference","type":[{"code":"Extension"}]},
{"id":"Extension.extension:reference.extension","max":"0"},
{"fixedUri":"reference","id":"Extension.extension:reference.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:reference.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/FamilyMemberHistory"]}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/family-member-history-genetics-sibling","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/familymemberhistory-abatement", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/familymemberhistory-abatement","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"date"},{"code":"Age"},{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/familymemberhistory-genetic", "FamilyMemberHistory", "http://hl7.org/fhir/StructureDefinition/FamilyMemberHistory", r##"{"element":[
{"id":"FamilyMemberHistory","max":"*","min":0},
{"id":"FamilyMemberHistory.extension:Parent","max":"*","min":0,"sliceName":"Parent","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/family-member-history-genetics-parent"]}]},
{"id":"FamilyMemberHistory.extension:Sibling","max":"*","min":0,"sliceName":"Sibling","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/family-member-history-genetics-sibling"]}]},
{"id":"FamilyMemberHistory.extension:Observation","max":"*","min":0,"sliceName":"Observation","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/family-member-history-genetics-observation"]}]},
{"id":"FamilyMemberHistory.relationship:Relationship","max":"1","min":1,"sliceName":"Relationship","type":[{"code":"CodeableConcept"}]},
{"id":"FamilyMemberHistory.sex:Sex","max":"1","min":0,"sliceName":"Sex","type":[{"code":"CodeableConcept"}]},
{"id":"FamilyMemberHistory.born[x]:BornAge","max":"1","min":0,"sliceName":"BornAge","type":[{"code":"Period"},{"code":"date"},{"code":"string"}]},
{"id":"FamilyMemberHistory.age[x]:Age","max":"1","min":0,"sliceName":"Age","type":[{"code":"Age"},{"code":"Range"},{"code":"string"}]},
{"id":"FamilyMemberHistory.deceased[x]:DeceasedAge","max":"1","min":0,"sliceName":"DeceasedAge","type":[{"code":"boolean"},{"code":"Age"},{"code":"Range"},{"code":"date"},{"code":"string"}]},
{"id":"FamilyMemberHistory.condition:Condition","max":"*","min":0,"sliceName":"Condition"},
{"id":"FamilyMemberHistory.condition:Condition.code","max":"1","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"FamilyMemberHistory.condition:Condition.outcome","max":"1","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"FamilyMemberHistory.condition:Condition.onset[x]","max":"1","min":0,"type":[{"code":"Age"},{"code":"Range"},{"code":"Period"},{"code":"string"}]},
{"id":"FamilyMemberHistory.condition:Condition.note","max":"1","min":0,"type":[{"code":"Annotation"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/familymemberhistory-patient-record", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/familymemberhistory-patient-record","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Patient"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/familymemberhistory-severity", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/familymemberhistory-severity","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/familymemberhistory-type", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/familymemberhistory-type","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/flag-detail", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/flag-detail","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Resource"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/flag-priority", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/flag-priority","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/geolocation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension:latitude","max":"1","min":1,"sliceName":"latitude","type":[{"code":"Extension"}]},
{"id":"Extension.extension:latitude.extension","max":"0"},
{"fixedUri":"latitude","id":"Extension.extension:latitude.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:latitude.value[x]","min":1,"type":[{"code":"decimal"}]},
{"id":"Extension.extension:longitude","max":"1","min":1,"sliceName":"longitude","type":[{"code":"Extension"}]},
{"id":"Extension.extension:longitude.extension","max":"0"},
{"fixedUri":"longitude","id":"Extension.extension:longitude.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:longitude.value[x]","min":1,"type":[{"code":"decimal"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/geolocation","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/goal-acceptance", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:individual","max":"1","min":1,"sliceName":"individual","type":[{"code":"Extension"}]},
{"id":"Extension.extension:individual.extension","max":"0"},
{"fixedUri":"individual","id":"Extension.extension:individual.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:individual.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Patient","http://hl7.org/fhir/StructureDefinition/Practitioner","http://hl7.org/fhir/StructureDefinition/RelatedPerson"]}]},
{"id":"Extension.extension:status","max":"1","min":0,"sliceName":"status","type":[{"code":"Extension"}]},
{"id":"Extension.extension:status.extension","max":"0"},
{"fixedUri":"status","id":"Extension.extension:status.url","type":[{"code":"uri"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/goal-acceptance-status|4.0.1"},"id":"Extension.extension:status.value[x]","min":1,"type":[{"code":"code"}]},
{"id":"Extension.extension:priority","max":"1","min":0,"sliceName":"priority","type":[{"code":"Extension"}]},
{"id":"Extension.extension:priority.extension","max":"0"},
{"fixedUri":"priority","id":"Extension.extension:priority.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:priority.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/goal-acceptance","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/goal-reasonRejected", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/goal-reasonRejected","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/goal-relationship", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:type","max":"1","min":1,"sliceName":"type","type":[{"code":"Extension"}]},
{"id":"Extension.extension:type.extension","max":"0"},
{"fixedUri":"type","id":"Extension.extension:type.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:type.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:target","max":"1","min":1,"sliceName":"target","type":[{"code":"Extension"}]},
{"id":"Extension.extension:target.extension","max":"0"},
{"fixedUri":"target","id":"Extension.extension:target.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:target.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Goal"]}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/goal-relationship","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/groupdefinition", "Group", "http://hl7.org/fhir/StructureDefinition/Group", r##"{"element":[
{"id":"Group","max":"1","min":1},
{"fixedBoolean":false,"id":"Group.actual","max":"1","min":1,"type":[{"code":"boolean"}]},
{"id":"Group.member","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/hdlcholesterol", "Observation", "http://hl7.org/fhir/StructureDefinition/Observation", r##"{"element":[
{"id":"Observation","max":"1","min":1},
{"fixedCodeableConcept":{"coding":[{"code":"2085-9","display":"HDL Cholesterol","system":"http://loinc.org"}]},"id":"Observation.code","max":"1","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.valueQuantity","max":"1","min":0,"type":[{"code":"Quantity"}]},
{"id":"Observation.interpretation","max":"1","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.note","max":"*","min":0,"type":[{"code":"Annotation"}]},
{"id":"Observation.referenceRange","max":"1","min":1},
{"fixedQuantity":{"value":1.5},"id":"Observation.referenceRange.low","max":"1","min":1,"type":[{"code":"Quantity","profile":["http://hl7.org/fhir/StructureDefinition/SimpleQuantity"]}]},
{"id":"Observation.referenceRange.high","max":"0","min":0},
{"id":"Observation.referenceRange.type","max":"0","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.referenceRange.appliesTo","max":"0","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.referenceRange.age","max":"0","min":0,"type":[{"code":"Range"}]},
{"id":"Observation.hasMember","max":"0","min":0},
{"id":"Observation.derivedFrom","max":"0","min":0},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/headcircum", "Observation", "http://hl7.org/fhir/StructureDefinition/vitalsigns", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.code"},
{"id":"Observation.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.code.coding:HeadCircumCode","max":"1","min":1,"sliceName":"HeadCircumCode"},
{"fixedUri":"http://loinc.org","id":"Observation.code.coding:HeadCircumCode.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"9843-4","id":"Observation.code.coding:HeadCircumCode.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.valueQuantity"},
{"id":"Observation.valueQuantity.value","max":"1","min":1,"type":[{"code":"decimal"}]},
{"id":"Observation.valueQuantity.unit","max":"1","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://unitsofmeasure.org","id":"Observation.valueQuantity.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/ucum-bodylength|4.0.1"},"id":"Observation.valueQuantity.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/heartrate", "Observation", "http://hl7.org/fhir/StructureDefinition/vitalsigns", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.code"},
{"id":"Observation.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.code.coding:HeartRateCode","max":"1","min":1,"sliceName":"HeartRateCode"},
{"fixedUri":"http://loinc.org","id":"Observation.code.coding:HeartRateCode.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"8867-4","id":"Observation.code.coding:HeartRateCode.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.valueQuantity"},
{"id":"Observation.valueQuantity.value","max":"1","min":1,"type":[{"code":"decimal"}]},
{"id":"Observation.valueQuantity.unit","max":"1","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://unitsofmeasure.org","id":"Observation.valueQuantity.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"/min","id":"Observation.valueQuantity.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-allele-database", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-allele-database","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-glstring", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension:url","max":"1","min":0,"sliceName":"url","type":[{"code":"Extension"}]},
{"id":"Extension.extension:url.extension","max":"0"},
{"fixedUri":"url","id":"Extension.extension:url.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:url.value[x]","min":1,"type":[{"code":"uri"}]},
{"id":"Extension.extension:text","max":"1","min":0,"sliceName":"text","type":[{"code":"Extension"}]},
{"id":"Extension.extension:text.extension","max":"0"},
{"fixedUri":"text","id":"Extension.extension:text.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:text.value[x]","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-glstring","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-haploid", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:locus","max":"1","min":0,"sliceName":"locus","type":[{"code":"Extension"}]},
{"id":"Extension.extension:locus.extension","max":"0"},
{"fixedUri":"locus","id":"Extension.extension:locus.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:locus.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:type","max":"1","min":0,"sliceName":"type","type":[{"code":"Extension"}]},
{"id":"Extension.extension:type.extension","max":"0"},
{"fixedUri":"type","id":"Extension.extension:type.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:type.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:method","max":"1","min":0,"sliceName":"method","type":[{"code":"Extension"}]},
{"id":"Extension.extension:method.extension","max":"0"},
{"fixedUri":"method","id":"Extension.extension:method.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:method.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-haploid","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-method", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-method","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/hlaresult", "DiagnosticReport", "http://hl7.org/fhir/StructureDefinition/DiagnosticReport", r##"{"element":[
{"id":"DiagnosticReport","max":"*","min":0},
{"id":"DiagnosticReport.extension:allele-database","max":"1","min":0,"sliceName":"allele-database","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-allele-database"]}]},
{"id":"DiagnosticReport.extension:glstring","max":"1","min":0,"sliceName":"glstring","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-glstring"]}]},
{"id":"DiagnosticReport.extension:haploid","max":"*","min":0,"sliceName":"haploid","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-haploid"]}]},
{"id":"DiagnosticReport.extension:method","max":"1","min":0,"sliceName":"method","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/hla-genotyping-results-method"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/http-response-header", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/http-response-header","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/humanname-assembly-order", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/humanname-assembly-order","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/name-assembly-order|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/humanname-fathers-family", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/humanname-fathers-family","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/humanname-mothers-family", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/humanname-mothers-family","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/humanname-own-name", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/humanname-own-name","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/humanname-own-prefix", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/humanname-own-prefix","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/humanname-partner-name", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/humanname-partner-name","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/humanname-partner-prefix", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/humanname-partner-prefix","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/identifier-validDate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/identifier-validDate","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"dateTime"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-AD-use", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-AD-use","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/postal-address-use|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-additionalLocator", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-additionalLocator","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-buildingNumberSuffix", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-buildingNumberSuffix","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-careOf", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-careOf","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-censusTract", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-censusTract","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-delimiter", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-delimiter","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryAddressLine", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryAddressLine","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryInstallationArea", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryInstallationArea","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryInstallationQualifier", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryInstallationQualifier","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryInstallationType", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryInstallationType","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryMode", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryMode","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryModeIdentifier", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-deliveryModeIdentifier","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-direction", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-direction","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-houseNumber", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-houseNumber","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-houseNumberNumeric", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-houseNumberNumeric","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-postBox", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-postBox","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-precinct", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-precinct","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetAddressLine", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetAddressLine","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetName", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetName","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetNameBase", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetNameBase","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetNameType", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetNameType","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-unitID", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-unitID","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-unitType", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-unitType","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-EN-qualifier", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-EN-qualifier","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/name-part-qualifier|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-EN-representation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-EN-representation","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/name-v3-representation|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-EN-use", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-EN-use","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://terminology.hl7.org/ValueSet/v3-EntityNameUseR2|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-PQ-translation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-PQ-translation","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-SC-coding", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-SC-coding","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Coding"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-TEL-address", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-TEL-address","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"url"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-nullFlavor", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-nullFlavor","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://terminology.hl7.org/ValueSet/v3-NullFlavor|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-preferred", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-preferred","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-uncertainty", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-uncertainty","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"decimal"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/iso21090-uncertaintyType", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/iso21090-uncertaintyType","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/probability-distribution-type|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/language", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":1},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/language","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/ldlcholesterol", "Observation", "http://hl7.org/fhir/StructureDefinition/Observation", r##"{"element":[
{"id":"Observation","max":"1","min":1},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/ldlcholesterol-codes|4.0.1"},"id":"Observation.code","max":"1","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.valueQuantity","max":"1","min":0,"type":[{"code":"Quantity"}]},
{"id":"Observation.interpretation","max":"1","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.note","max":"*","min":0,"type":[{"code":"Annotation"}]},
{"id":"Observation.referenceRange","max":"1","min":1},
{"id":"Observation.referenceRange.low","max":"0","min":0},
{"fixedQuantity":{"value":3.0},"id":"Observation.referenceRange.high","max":"1","min":1,"type":[{"code":"Quantity","profile":["http://hl7.org/fhir/StructureDefinition/SimpleQuantity"]}]},
{"id":"Observation.referenceRange.type","max":"0","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.referenceRange.appliesTo","max":"0","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.referenceRange.age","max":"0","min":0,"type":[{"code":"Range"}]},
{"id":"Observation.hasMember","max":"0","min":0},
{"id":"Observation.derivedFrom","max":"0","min":0},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/lipidprofile", "DiagnosticReport", "http://hl7.org/fhir/StructureDefinition/DiagnosticReport", r##"{"element":[
{"id":"DiagnosticReport","max":"1","min":1},
{"fixedCodeableConcept":{"coding":[{"code":"57698-3","display":"Lipid panel with direct LDL - Serum or Plasma","system":"http://loinc.org"}]},"id":"DiagnosticReport.code","max":"1","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"DiagnosticReport.result","max":"4","min":3,"slicing":{"discriminator":[{"path":"resolve().code","type":"value"}],"rules":"closed"}},
{"id":"DiagnosticReport.result:Cholesterol","max":"1","min":1,"sliceName":"Cholesterol","type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/cholesterol"]}]},
{"id":"DiagnosticReport.result:Triglyceride","max":"1","min":1,"sliceName":"Triglyceride","type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/triglyceride"]}]},
{"id":"DiagnosticReport.result:HDLCholesterol","max":"1","min":1,"sliceName":"HDLCholesterol","type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/hdlcholesterol"]}]},
{"id":"DiagnosticReport.result:LDLCholesterol","max":"1","min":0,"sliceName":"LDLCholesterol","type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/ldlcholesterol"]}]},
{"id":"DiagnosticReport.conclusion","max":"1","min":0,"type":[{"code":"string"}]},
{"id":"DiagnosticReport.conclusionCode","max":"0","min":0,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/list-changeBase", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/list-changeBase","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/List"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/location-boundary-geojson", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/location-boundary-geojson","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Attachment"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/location-distance", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/location-distance","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Distance"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/match-grade", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/match-grade","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/match-grade|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/maxDecimalPlaces", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/maxDecimalPlaces","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/maxSize", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/maxSize","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"decimal"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/maxValue", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/maxValue","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"date"},{"code":"dateTime"},{"code":"time"},{"code":"instant"},{"code":"decimal"},{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/messageheader-response-request", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":1},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/messageheader-response-request","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/messageheader-response-request|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/mimeType", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/mimeType","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/mimetypes|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/minLength", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/minLength","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/minValue", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/minValue","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"date"},{"code":"dateTime"},{"code":"time"},{"code":"decimal"},{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/narrativeLink", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/narrativeLink","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"url"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/nutritionorder-adaptiveFeedingDevice", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/nutritionorder-adaptiveFeedingDevice","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://fhir-registry.smarthealthit.org/StructureDefinition/oauth-uris", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension:authorize","max":"1","min":1,"sliceName":"authorize","type":[{"code":"Extension"}]},
{"id":"Extension.extension:authorize.extension","max":"0"},
{"fixedUri":"authorize","id":"Extension.extension:authorize.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:authorize.value[x]","min":1,"type":[{"code":"uri"}]},
{"id":"Extension.extension:token","max":"1","min":1,"sliceName":"token","type":[{"code":"Extension"}]},
{"id":"Extension.extension:token.extension","max":"0"},
{"fixedUri":"token","id":"Extension.extension:token.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:token.value[x]","min":1,"type":[{"code":"uri"}]},
{"id":"Extension.extension:register","max":"1","min":0,"sliceName":"register","type":[{"code":"Extension"}]},
{"id":"Extension.extension:register.extension","max":"0"},
{"fixedUri":"register","id":"Extension.extension:register.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:register.value[x]","min":1,"type":[{"code":"uri"}]},
{"id":"Extension.extension:manage","max":"1","min":0,"sliceName":"manage","type":[{"code":"Extension"}]},
{"id":"Extension.extension:manage.extension","max":"0"},
{"fixedUri":"manage","id":"Extension.extension:manage.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:manage.value[x]","min":1,"type":[{"code":"uri"}]},
{"fixedUri":"http://fhir-registry.smarthealthit.org/StructureDefinition/oauth-uris","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-bodyPosition", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-bodyPosition","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-delta", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-delta","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-deviceCode", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-deviceCode","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-focusCode", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-focusCode","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-gatewayDevice", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-gatewayDevice","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Device"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-genetics", "Observation", "http://hl7.org/fhir/StructureDefinition/Observation", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.extension:Gene","max":"1","min":0,"sliceName":"Gene","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/observation-geneticsGene"]}]},
{"id":"Observation.extension:DNARegionName","max":"1","min":0,"sliceName":"DNARegionName","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/observation-geneticsDNARegionName"]}]},
{"id":"Observation.extension:CopyNumberEvent","max":"1","min":0,"sliceName":"CopyNumberEvent","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/observation-geneticsCopyNumberEvent"]}]},
{"id":"Observation.extension:GenomicSourceClass","max":"1","min":0,"sliceName":"GenomicSourceClass","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/observation-geneticsGenomicSourceClass"]}]},
{"id":"Observation.extension:Interpretation","max":"1","min":0,"sliceName":"Interpretation","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/observation-geneticsInterpretation"]}]},
{"id":"Observation.extension:Variant","max":"1","min":0,"sliceName":"Variant","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/observation-geneticsVariant"]}]},
{"id":"Observation.extension:AminoAcidChange","max":"1","min":0,"sliceName":"AminoAcidChange","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/observation-geneticsAminoAcidChange"]}]},
{"id":"Observation.extension:Allele","max":"1","min":0,"sliceName":"Allele","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/observation-geneticsAllele"]}]},
{"id":"Observation.extension:Ancestry","max":"1","min":0,"sliceName":"Ancestry","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/observation-geneticsAncestry"]}]},
{"id":"Observation.extension:PhaseSet","max":"*","min":0,"sliceName":"PhaseSet","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/observation-geneticsPhaseSet"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-geneticsAllele", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension:Name","max":"1","min":0,"sliceName":"Name","type":[{"code":"Extension"}]},
{"id":"Extension.extension:Name.extension","max":"0"},
{"fixedUri":"Name","id":"Extension.extension:Name.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:Name.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:State","max":"1","min":0,"sliceName":"State","type":[{"code":"Extension"}]},
{"id":"Extension.extension:State.extension","max":"0"},
{"fixedUri":"State","id":"Extension.extension:State.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:State.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:Frequency","max":"1","min":0,"sliceName":"Frequency","type":[{"code":"Extension"}]},
{"id":"Extension.extension:Frequency.extension","max":"0"},
{"fixedUri":"Frequency","id":"Extension.extension:Frequency.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:Frequency.value[x]","min":1,"type":[{"code":"decimal"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-geneticsAllele","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-geneticsAminoAcidChange", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension:Name","max":"1","min":0,"sliceName":"Name","type":[{"code":"Extension"}]},
{"id":"Extension.extension:Name.extension","max":"0"},
{"fixedUri":"Name","id":"Extension.extension:Name.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:Name.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:Type","max":"1","min":0,"sliceName":"Type","type":[{"code":"Extension"}]},
{"id":"Extension.extension:Type.extension","max":"0"},
{"fixedUri":"Type","id":"Extension.extension:Type.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:Type.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-geneticsAminoAcidChange","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-geneticsAncestry", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension:Name","max":"1","min":1,"sliceName":"Name","type":[{"code":"Extension"}]},
{"id":"Extension.extension:Name.extension","max":"0"},
{"fixedUri":"Name","id":"Extension.extension:Name.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:Name.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:Percentage","max":"1","min":0,"sliceName":"Percentage","type":[{"code":"Extension"}]},
{"id":"Extension.extension:Percentage.extension","max":"0"},
{"fixedUri":"Percentage","id":"Extension.extension:Percentage.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:Percentage.value[x]","min":1,"type":[{"code":"decimal"}]},
{"id":"Extension.extension:Source","max":"1","min":0,"sliceName":"Source","type":[{"code":"Extension"}]},
{"id":"Extension.extension:Source.extension","max":"0"},
{"fixedUri":"Source","id":"Extension.extension:Source.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:Source.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-geneticsAncestry","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-geneticsCopyNumberEvent", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-geneticsCopyNumberEvent","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-geneticsDNARegionName", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-geneticsDNARegionName","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-geneticsGene", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-geneticsGene","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-geneticsGenomicSourceClass", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-geneticsGenomicSourceClass","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-geneticsInterpretation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-geneticsInterpretation","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Observation"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-geneticsPhaseSet", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:Id","max":"1","min":0,"sliceName":"Id","type":[{"code":"Extension"}]},
{"id":"Extension.extension:Id.extension","max":"0"},
{"fixedUri":"Id","id":"Extension.extension:Id.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:Id.value[x]","min":1,"type":[{"code":"uri"}]},
{"id":"Extension.extension:MolecularSequence","max":"*","min":1,"sliceName":"MolecularSequence","type":[{"code":"Extension"}]},
{"id":"Extension.extension:MolecularSequence.extension","max":"0"},
{"fixedUri":"MolecularSequence","id":"Extension.extension:MolecularSequence.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:MolecularSequence.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/MolecularSequence"]}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-geneticsPhaseSet","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-geneticsVariant", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension:Name","max":"1","min":0,"sliceName":"Name","type":[{"code":"Extension"}]},
{"id":"Extension.extension:Name.extension","max":"0"},
{"fixedUri":"Name","id":"Extension.extension:Name.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:Name.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:Id","max":"1","min":0,"sliceName":"Id","type":[{"code":"Extension"}]},
{"id":"Extension.extension:Id.extension","max":"0"},
{"fixedUri":"Id","id":"Extension.extension:Id.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:Id.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:Type","max":"1","min":0,"sliceName":"Type","type":[{"code":"Extension"}]},
{"id":"Extension.extension:Type.extension","max":"0"},
{"fixedUri":"Type","id":"Extension.extension:Type.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:Type.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-geneticsVariant","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-precondition", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-precondition","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Observation"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-reagent", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-reagent","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Substance"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-replaces", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-replaces","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Observation"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-secondaryFinding", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-secondaryFinding","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-sequelTo", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-sequelTo","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Observation"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-specimenCode", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-specimenCode","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/observation-timeOffset", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/observation-timeOffset","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/openEHR-administration", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/openEHR-administration","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/MedicationAdministration"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/openEHR-careplan", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/openEHR-careplan","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/CarePlan"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/openEHR-exposureDate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/openEHR-exposureDate","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"dateTime"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/openEHR-exposureDescription", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/openEHR-exposureDescription","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/openEHR-exposureDuration", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/openEHR-exposureDuration","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Duration"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/openEHR-location", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/openEHR-location","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/openEHR-management", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/openEHR-management","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/openEHR-test", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/openEHR-test","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Observation","http://hl7.org/fhir/StructureDefinition/DiagnosticReport"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/operationdefinition-allowed-type", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/operationdefinition-allowed-type","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/operationdefinition-profile", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/operationdefinition-profile","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/operationoutcome-authority", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/operationoutcome-authority","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/operationoutcome-detectedIssue", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/operationoutcome-detectedIssue","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/DetectedIssue"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/operationoutcome-issue-source", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/operationoutcome-issue-source","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/ordinalValue", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/ordinalValue","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"decimal"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/organization-period", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/organization-period","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Period"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/organization-preferredContact", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/organization-preferredContact","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/organizationaffiliation-primaryInd", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/organizationaffiliation-primaryInd","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/originalText", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/originalText","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/oxygensat", "Observation", "http://hl7.org/fhir/StructureDefinition/vitalsigns", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.code"},
{"id":"Observation.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.code.coding:OxygenSatCode","max":"1","min":1,"sliceName":"OxygenSatCode"},
{"fixedUri":"http://loinc.org","id":"Observation.code.coding:OxygenSatCode.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"2708-6","id":"Observation.code.coding:OxygenSatCode.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.valueQuantity"},
{"id":"Observation.valueQuantity.value","max":"1","min":1,"type":[{"code":"decimal"}]},
{"id":"Observation.valueQuantity.unit","max":"1","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://unitsofmeasure.org","id":"Observation.valueQuantity.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"%","id":"Observation.valueQuantity.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/parameters-fullUrl", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/parameters-fullUrl","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-adoptionInfo", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-adoptionInfo","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-animal", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension:species","max":"1","min":1,"sliceName":"species","type":[{"code":"Extension"}]},
{"id":"Extension.extension:species.extension","max":"0"},
{"fixedUri":"species","id":"Extension.extension:species.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:species.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:breed","max":"1","min":0,"sliceName":"breed","type":[{"code":"Extension"}]},
{"id":"Extension.extension:breed.extension","max":"0"},
{"fixedUri":"breed","id":"Extension.extension:breed.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:breed.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:genderStatus","max":"1","min":0,"sliceName":"genderStatus","type":[{"code":"Extension"}]},
{"id":"Extension.extension:genderStatus.extension","max":"0"},
{"fixedUri":"genderStatus","id":"Extension.extension:genderStatus.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:genderStatus.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-animal","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-birthPlace", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-birthPlace","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Address"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-birthTime", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-birthTime","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"dateTime"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-cadavericDonor", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-cadavericDonor","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-citizenship", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:code","max":"1","min":0,"sliceName":"code","type":[{"code":"Extension"}]},
{"id":"Extension.extension:code.extension","max":"0"},
{"fixedUri":"code","id":"Extension.extension:code.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:code.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:period","max":"1","min":0,"sliceName":"period","type":[{"code":"Extension"}]},
{"id":"Extension.extension:period.extension","max":"0"},
{"fixedUri":"period","id":"Extension.extension:period.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:period.value[x]","min":1,"type":[{"code":"Period"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-citizenship","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-congregation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-congregation","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-disability", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-disability","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-genderIdentity", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-genderIdentity","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-importance", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-importance","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-interpreterRequired", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-interpreterRequired","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-mothersMaidenName", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-mothersMaidenName","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-nationality", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:code","max":"1","min":0,"sliceName":"code","type":[{"code":"Extension"}]},
{"id":"Extension.extension:code.extension","max":"0"},
{"fixedUri":"code","id":"Extension.extension:code.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:code.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:period","max":"1","min":0,"sliceName":"period","type":[{"code":"Extension"}]},
{"id":"Extension.extension:period.extension","max":"0"},
{"fixedUri":"period","id":"Extension.extension:period.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:period.value[x]","min":1,"type":[{"code":"Period"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-nationality","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-preferenceType", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-preferenceType","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Coding"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-proficiency", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:level","max":"1","min":0,"sliceName":"level","type":[{"code":"Extension"}]},
{"id":"Extension.extension:level.extension","max":"0"},
{"fixedUri":"level","id":"Extension.extension:level.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:level.value[x]","min":1,"type":[{"code":"Coding"}]},
{"id":"Extension.extension:type","max":"*","min":0,"sliceName":"type","type":[{"code":"Extension"}]},
{"id":"Extension.extension:type.extension","max":"0"},
{"fixedUri":"type","id":"Extension.extension:type.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:type.value[x]","min":1,"type":[{"code":"Coding"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-proficiency","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-relatedPerson", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-relatedPerson","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/RelatedPerson"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/patient-religion", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/patient-religion","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/picoelement", "EvidenceVariable", "http://hl7.org/fhir/StructureDefinition/EvidenceVariable", r##"{"element":[
{"id":"EvidenceVariable","max":"*","min":0},
{"id":"EvidenceVariable.identifier","max":"*","min":0,"type":[{"code":"Identifier"}]},
{"id":"EvidenceVariable.title","max":"1","min":0,"type":[{"code":"string"}]},
{"id":"EvidenceVariable.shortTitle","max":"1","min":0,"type":[{"code":"string"}]},
{"id":"EvidenceVariable.date","max":"1","min":0,"type":[{"code":"dateTime"}]},
{"id":"EvidenceVariable.description","max":"1","min":0,"type":[{"code":"markdown"}]},
{"id":"EvidenceVariable.note","max":"*","min":0,"type":[{"code":"Annotation"}]},
{"id":"EvidenceVariable.type","max":"1","min":0,"type":[{"code":"code"}]},
{"id":"EvidenceVariable.characteristic","max":"*","min":1},
{"id":"EvidenceVariable.characteristic.description","max":"1","min":0,"type":[{"code":"string"}]},
{"id":"EvidenceVariable.characteristic.definition[x]","max":"1","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Group"]},{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/ActivityDefinition"]},{"code":"CodeableConcept"},{"code":"Expression"},{"code":"DataRequirement"},{"code":"TriggerDefinition"}]},
{"id":"EvidenceVariable.characteristic.usageContext","max":"*","min":0,"type":[{"code":"UsageContext"}]},
{"id":"EvidenceVariable.characteristic.exclude","max":"1","min":0,"type":[{"code":"boolean"}]},
{"id":"EvidenceVariable.characteristic.participantEffective[x]","max":"1","min":0,"type":[{"code":"dateTime"},{"code":"Period"},{"code":"Duration"},{"code":"Timing"}]},
{"id":"EvidenceVariable.characteristic.timeFromStart","max":"1","min":0,"type":[{"code":"Duration"}]},
{"id":"EvidenceVariable.characteristic.groupMeasure","max":"1","min":0,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/practitioner-animalSpecies", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/practitioner-animalSpecies","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/practitionerrole-primaryInd", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/practitionerrole-primaryInd","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/procedure-approachBodyStructure", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/procedure-approachBodyStructure","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/BodyStructure"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/procedure-causedBy", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/procedure-causedBy","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/AllergyIntolerance","http://hl7.org/fhir/StructureDefinition/DiagnosticReport","http://hl7.org/fhir/StructureDefinition/FamilyMemberHistory","http://hl7.org/fhir/StructureDefinition/ImagingStudy","http://hl7.org/fhir/StructureDefinition/Immunization","http://hl7.org/fhir/StructureDefinition/ImmunizationRecommendation","http://hl7.org/fhir/StructureDefinition/MedicationAdministration","http://hl7.org/fhir/StructureDefinition/MedicationRequest","http://hl7.org/fhir/StructureDefinition/MedicationStatement","http://hl7.org/fhir/StructureDefinition/Observation","http://hl7.org/fhir/StructureDefinition/Procedure"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/procedure-directedBy", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/procedure-directedBy","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"},{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Patient","http://hl7.org/fhir/StructureDefinition/RelatedPerson","http://hl7.org/fhir/StructureDefinition/Practitioner","http://hl7.org/fhir/StructureDefinition/PractitionerRole"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/procedure-incisionDateTime", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/procedure-incisionDateTime","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"dateTime"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/procedure-method", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/procedure-method","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/procedure-progressStatus", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/procedure-progressStatus","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/procedure-schedule", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/procedure-schedule","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Timing"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/procedure-targetBodyStructure", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/procedure-targetBodyStructure","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/BodyStructure"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/provenance-relevant-history", "Provenance", "http://hl7.org/fhir/StructureDefinition/Provenance", r##"{"element":[
{"id":"Provenance","max":"*","min":0},
{"id":"Provenance.target"},
{"id":"Provenance.occurred[x]","max":"1","min":1,"type":[{"code":"dateTime"}]},
{"id":"Provenance.reason"},
{"id":"Provenance.activity","max":"1","min":1},
{"id":"Provenance.agent","slicing":{"discriminator":[{"path":"type","type":"value"}],"rules":"open"}},
{"id":"Provenance.agent.type","max":"1","min":1},
{"id":"Provenance.agent:Author","max":"1","min":0,"sliceName":"Author"},
{"id":"Provenance.agent:Author.type","max":"1","min":1,"patternCodeableConcept":{"coding":[{"code":"AUT","system":"http://terminology.hl7.org/CodeSystem/v3-ParticipationType"}]},"type":[{"code":"CodeableConcept"}]},
{"id":"Provenance.agent:Author.who","max":"1","min":1}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/quantity-precision", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/quantity-precision","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-baseType", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-baseType","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/data-types|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-choiceOrientation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-choiceOrientation","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/choice-list-orientation|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-constraint", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:key","max":"1","min":1,"sliceName":"key","type":[{"code":"Extension"}]},
{"id":"Extension.extension:key.extension","max":"0"},
{"fixedUri":"key","id":"Extension.extension:key.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:key.value[x]","min":1,"type":[{"code":"id"}]},
{"id":"Extension.extension:requirements","max":"1","min":0,"sliceName":"requirements","type":[{"code":"Extension"}]},
{"id":"Extension.extension:requirements.extension","max":"0"},
{"fixedUri":"requirements","id":"Extension.extension:requirements.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:requirements.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:severity","max":"1","min":1,"sliceName":"severity","type":[{"code":"Extension"}]},
{"id":"Extension.extension:severity.extension","max":"0"},
{"fixedUri":"severity","id":"Extension.extension:severity.url","type":[{"code":"uri"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/constraint-severity|4.0.1"},"id":"Extension.extension:severity.value[x]","min":1,"type":[{"code":"code"}]},
{"id":"Extension.extension:expression","max":"1","min":1,"sliceName":"expression","type":[{"code":"Extension"}]},
{"id":"Extension.extension:expression.extension","max":"0"},
{"fixedUri":"expression","id":"Extension.extension:expression.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:expression.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:human","max":"1","min":1,"sliceName":"human","type":[{"code":"Extension"}]},
{"id":"Extension.extension:human.extension","max":"0"},
{"fixedUri":"human","id":"Extension.extension:human.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:human.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:location","max":"*","min":0,"sliceName":"location","type":[{"code":"Extension"}]},
{"id":"Extension.extension:location.extension","max":"0"},
{"fixedUri":"location","id":"Extension.extension:location.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:location.value[x]","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-constraint","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-displayCategory", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-displayCategory","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-fhirType", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-fhirType","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-hidden", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-hidden","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-itemControl", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-itemControl","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-maxOccurs", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-maxOccurs","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-minOccurs", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-minOccurs","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-optionExclusive", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-optionExclusive","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-optionPrefix", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-optionPrefix","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-referenceFilter", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-referenceFilter","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-referenceProfile", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-referenceProfile","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/StructureDefinition"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-referenceResource", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-referenceResource","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/resource-types|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-signatureRequired", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-signatureRequired","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-sliderStepValue", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-sliderStepValue","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-supportLink", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-supportLink","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-unit", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-unit","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Coding"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-unitOption", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-unitOption","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Coding"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-unitValueSet", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-unitValueSet","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/ValueSet"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaire-usageMode", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaire-usageMode","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/questionnaire-usage-mode|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaireresponse-author", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaireresponse-author","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Patient","http://hl7.org/fhir/StructureDefinition/RelatedPerson","http://hl7.org/fhir/StructureDefinition/Device","http://hl7.org/fhir/StructureDefinition/Practitioner"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaireresponse-completionMode", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaireresponse-completionMode","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/questionnaireresponse-mode|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaireresponse-reason", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaireresponse-reason","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaireresponse-reviewer", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaireresponse-reviewer","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Practitioner"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/questionnaireresponse-signature", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/questionnaireresponse-signature","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Signature"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/regex", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/regex","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/relative-date", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension:event","max":"1","min":1,"sliceName":"event","type":[{"code":"Extension"}]},
{"id":"Extension.extension:event.extension","max":"0"},
{"fixedUri":"event","id":"Extension.extension:event.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:event.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Resource"]},{"code":"CodeableConcept"}]},
{"id":"Extension.extension:relationship","max":"1","min":1,"sliceName":"relationship","type":[{"code":"Extension"}]},
{"id":"Extension.extension:relationship.extension","max":"0"},
{"fixedUri":"relationship","id":"Extension.extension:relationship.url","type":[{"code":"uri"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/action-relationship-type|4.0.1"},"id":"Extension.extension:relationship.value[x]","min":1,"type":[{"code":"code"}]},
{"id":"Extension.extension:offset","max":"1","min":1,"sliceName":"offset","type":[{"code":"Extension"}]},
{"id":"Extension.extension:offset.extension","max":"0"},
{"fixedUri":"offset","id":"Extension.extension:offset.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:offset.value[x]","min":1,"type":[{"code":"Duration"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/relative-date","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/rendered-value", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/rendered-value","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/rendering-markdown", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/rendering-markdown","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"markdown"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/rendering-style", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/rendering-style","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/rendering-styleSensitive", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/rendering-styleSensitive","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/rendering-xhtml", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/rendering-xhtml","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/replaces", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/replaces","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/Resource"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/request-doNotPerform", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/request-doNotPerform","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/request-insurance", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/request-insurance","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Coverage","http://hl7.org/fhir/StructureDefinition/ClaimResponse"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/request-performerOrder", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/request-performerOrder","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/request-relevantHistory", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/request-relevantHistory","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Provenance"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/request-replaces", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/request-replaces","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Resource"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/request-statusReason", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/request-statusReason","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/resource-approvalDate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/resource-approvalDate","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"date"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/resource-effectivePeriod", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/resource-effectivePeriod","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Period"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/resource-lastReviewDate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/resource-lastReviewDate","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"date"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/resource-pertainsToGoal", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/resource-pertainsToGoal","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Goal"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/resprate", "Observation", "http://hl7.org/fhir/StructureDefinition/vitalsigns", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.code"},
{"id":"Observation.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.code.coding:RespRateCode","max":"1","min":1,"sliceName":"RespRateCode"},
{"fixedUri":"http://loinc.org","id":"Observation.code.coding:RespRateCode.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"9279-1","id":"Observation.code.coding:RespRateCode.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.valueQuantity"},
{"id":"Observation.valueQuantity.value","max":"1","min":1,"type":[{"code":"decimal"}]},
{"id":"Observation.valueQuantity.unit","max":"1","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://unitsofmeasure.org","id":"Observation.valueQuantity.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"/min","id":"Observation.valueQuantity.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/servicerequest-genetics", "ServiceRequest", "http://hl7.org/fhir/StructureDefinition/ServiceRequest", r##"{"element":[
{"id":"ServiceRequest","max":"*","min":0},
{"id":"ServiceRequest.extension:Item","max":"*","min":0,"sliceName":"Item","type":[{"code":"Extension","profile":["http://hl7.org/fhir/StructureDefinition/servicerequest-geneticsItem"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/servicerequest-geneticsItem", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:code","max":"1","min":1,"sliceName":"code","type":[{"code":"Extension"}]},
{"id":"Extension.extension:code.extension","max":"0"},
{"fixedUri":"code","id":"Extension.extension:code.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:code.value[x]","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Extension.extension:geneticsObservation","max":"1","min":0,"sliceName":"geneticsObservation","type":[{"code":"Extension"}]},
{"id":"Extension.extension:geneticsObservation.extension","max":"0"},
{"fixedUri":"geneticsObservation","id":"Extension.extension:geneticsObservation.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:geneticsObservation.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Observation"]}]},
{"id":"Extension.extension:specimen","max":"1","min":0,"sliceName":"specimen","type":[{"code":"Extension"}]},
{"id":"Extension.extension:specimen.extension","max":"0"},
{"fixedUri":"specimen","id":"Extension.extension:specimen.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:specimen.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Specimen"]}]},
{"id":"Extension.extension:status","max":"1","min":0,"sliceName":"status","type":[{"code":"Extension"}]},
{"id":"Extension.extension:status.extension","max":"0"},
{"fixedUri":"status","id":"Extension.extension:status.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:status.value[x]","min":1,"type":[{"code":"code"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/servicerequest-geneticsItem","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/servicerequest-precondition", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/servicerequest-precondition","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/servicerequest-questionnaireRequest", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/servicerequest-questionnaireRequest","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Questionnaire"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/shareableactivitydefinition", "ActivityDefinition", "http://hl7.org/fhir/StructureDefinition/ActivityDefinition", r##"{"element":[
{"id":"ActivityDefinition","max":"1","min":1},
{"id":"ActivityDefinition.url","max":"1","min":1,"type":[{"code":"uri"}]},
{"id":"ActivityDefinition.identifier"},
{"id":"ActivityDefinition.version","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"ActivityDefinition.name","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"ActivityDefinition.title","max":"1","min":0},
{"id":"ActivityDefinition.experimental","max":"1","min":1,"type":[{"code":"boolean"}]},
{"id":"ActivityDefinition.date","max":"1","min":0},
{"id":"ActivityDefinition.publisher","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"ActivityDefinition.contact"},
{"id":"ActivityDefinition.description","max":"1","min":1,"type":[{"code":"markdown"}]},
{"id":"ActivityDefinition.useContext"},
{"id":"ActivityDefinition.jurisdiction"}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/shareablecodesystem", "CodeSystem", "http://hl7.org/fhir/StructureDefinition/CodeSystem", r##"{"element":[
{"id":"CodeSystem","max":"1","min":1},
{"id":"CodeSystem.url","max":"1","min":1,"type":[{"code":"uri"}]},
{"id":"CodeSystem.version","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"CodeSystem.name","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"CodeSystem.status","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"CodeSystem.experimental","max":"1","min":1,"type":[{"code":"boolean"}]},
{"id":"CodeSystem.publisher","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"CodeSystem.description","max":"1","min":1,"type":[{"code":"markdown"}]},
{"id":"CodeSystem.caseSensitive","max":"1","min":0,"type":[{"code":"boolean"}]},
{"id":"CodeSystem.concept","max":"*","min":1},
{"id":"CodeSystem.concept.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"CodeSystem.concept.display","max":"1","min":0,"type":[{"code":"string"}]},
{"id":"CodeSystem.concept.definition","max":"1","min":0,"type":[{"code":"string"}]},
{"id":"CodeSystem.concept.concept","max":"*","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/shareablelibrary", "Library", "http://hl7.org/fhir/StructureDefinition/Library", r##"{"element":[
{"id":"Library","max":"1","min":1},
{"id":"Library.url","max":"1","min":1,"type":[{"code":"uri"}]},
{"id":"Library.identifier"},
{"id":"Library.version","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"Library.name","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"Library.title","max":"1","min":0},
{"id":"Library.experimental","max":"1","min":1,"type":[{"code":"boolean"}]},
{"id":"Library.date","max":"1","min":0},
{"id":"Library.publisher","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"Library.contact"},
{"id":"Library.description","max":"1","min":1,"type":[{"code":"markdown"}]},
{"id":"Library.useContext"},
{"id":"Library.jurisdiction"}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/shareablemeasure", "Measure", "http://hl7.org/fhir/StructureDefinition/Measure", r##"{"element":[
{"id":"Measure","max":"1","min":1},
{"id":"Measure.url","max":"1","min":1,"type":[{"code":"uri"}]},
{"id":"Measure.identifier"},
{"id":"Measure.version","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"Measure.name","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"Measure.title","max":"1","min":0},
{"id":"Measure.experimental","max":"1","min":1,"type":[{"code":"boolean"}]},
{"id":"Measure.date","max":"1","min":0},
{"id":"Measure.publisher","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"Measure.contact"},
{"id":"Measure.description","max":"1","min":1,"type":[{"code":"markdown"}]},
{"id":"Measure.useContext"},
{"id":"Measure.jurisdiction"}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/shareableplandefinition", "PlanDefinition", "http://hl7.org/fhir/StructureDefinition/PlanDefinition", r##"{"element":[
{"id":"PlanDefinition","max":"1","min":1},
{"id":"PlanDefinition.url","max":"1","min":1,"type":[{"code":"uri"}]},
{"id":"PlanDefinition.identifier"},
{"id":"PlanDefinition.version","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"PlanDefinition.name","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"PlanDefinition.title","max":"1","min":0},
{"id":"PlanDefinition.experimental","max":"1","min":1,"type":[{"code":"boolean"}]},
{"id":"PlanDefinition.date","max":"1","min":0},
{"id":"PlanDefinition.publisher","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"PlanDefinition.contact"},
{"id":"PlanDefinition.description","max":"1","min":1,"type":[{"code":"markdown"}]},
{"id":"PlanDefinition.useContext"},
{"id":"PlanDefinition.jurisdiction"}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/shareablevalueset", "ValueSet", "http://hl7.org/fhir/StructureDefinition/ValueSet", r##"{"element":[
{"id":"ValueSet","max":"1","min":1},
{"id":"ValueSet.url","max":"1","min":1,"type":[{"code":"uri"}]},
{"id":"ValueSet.version","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"ValueSet.name","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"ValueSet.status","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"ValueSet.experimental","max":"1","min":1,"type":[{"code":"boolean"}]},
{"id":"ValueSet.publisher","max":"1","min":1,"type":[{"code":"string"}]},
{"id":"ValueSet.description","max":"1","min":1,"type":[{"code":"markdown"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/specimen-collectionPriority", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/specimen-collectionPriority","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/specimen-isDryWeight", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/specimen-isDryWeight","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/specimen-processingTime", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/specimen-processingTime","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Period"},{"code":"Duration"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/specimen-sequenceNumber", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/specimen-sequenceNumber","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/specimen-specialHandling", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/specimen-specialHandling","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-ancestor", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-ancestor","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-applicable-version", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-applicable-version","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/FHIR-version|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-category", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-category","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-codegen-super", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-codegen-super","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-dependencies", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-dependencies","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/StructureDefinition"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-display-hint", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-display-hint","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-explicit-type-name", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-explicit-type-name","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-fhir-type", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-fhir-type","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"url"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-fmm-no-warnings", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-fmm-no-warnings","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-fmm", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-fmm","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-hierarchy", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-hierarchy","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-normative-version", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-normative-version","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/FHIR-version|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-security-category", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-security-category","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/resource-security-category|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-standards-status", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-standards-status","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/standards-status|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-summary", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-summary","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"markdown"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-table-name", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-table-name","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-template-status", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-template-status","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/template-status-code|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-wg", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-wg","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/hl7-work-group|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/structuredefinition-xml-no-order", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/structuredefinition-xml-no-order","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/synthesis", "Evidence", "http://hl7.org/fhir/StructureDefinition/Evidence", r##"{"element":[
{"id":"Evidence","max":"*","min":0},
{"id":"Evidence.url","max":"1","min":0,"type":[{"code":"uri"}]},
{"id":"Evidence.identifier","max":"*","min":0,"type":[{"code":"Identifier"}]},
{"id":"Evidence.version","max":"1","min":0,"type":[{"code":"string"}]},
{"id":"Evidence.title","max":"1","min":0,"type":[{"code":"string"}]},
{"id":"Evidence.shortTitle","max":"1","min":0,"type":[{"code":"string"}]},
{"id":"Evidence.subtitle","max":"1","min":0,"type":[{"code":"string"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/publication-status|4.0.1"},"id":"Evidence.status","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Evidence.date","max":"1","min":0,"type":[{"code":"dateTime"}]},
{"id":"Evidence.publisher","max":"1","min":0,"type":[{"code":"string"}]},
{"id":"Evidence.contact","max":"*","min":0,"type":[{"code":"ContactDetail"}]},
{"id":"Evidence.description","max":"1","min":0,"type":[{"code":"markdown"}]},
{"id":"Evidence.note","max":"*","min":0,"type":[{"code":"Annotation"}]},
{"id":"Evidence.copyright","max":"1","min":0,"type":[{"code":"markdown"}]},
{"id":"Evidence.approvalDate","max":"1","min":0,"type":[{"code":"date"}]},
{"id":"Evidence.lastReviewDate","max":"1","min":0,"type":[{"code":"date"}]},
{"id":"Evidence.author","max":"*","min":0,"type":[{"code":"ContactDetail"}]},
{"id":"Evidence.editor","max":"*","min":0,"type":[{"code":"ContactDetail"}]},
{"id":"Evidence.reviewer","max":"*","min":0,"type":[{"code":"ContactDetail"}]},
{"id":"Evidence.relatedArtifact","max":"*","min":0,"type":[{"code":"RelatedArtifact"}]},
{"id":"Evidence.exposureBackground","max":"1","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/EvidenceVariable"]}]},
{"id":"Evidence.exposureVariant","max":"2","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/EvidenceVariable"]}]},
{"id":"Evidence.outcome","max":"*","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/EvidenceVariable"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/task-candidateList", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/task-candidateList","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Device","http://hl7.org/fhir/StructureDefinition/Organization","http://hl7.org/fhir/StructureDefinition/Patient","http://hl7.org/fhir/StructureDefinition/Practitioner","http://hl7.org/fhir/StructureDefinition/RelatedPerson"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/task-replaces", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/task-replaces","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Task"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/timing-dayOfMonth", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/timing-dayOfMonth","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"positiveInt"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/timing-daysOfCycle", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":1},
{"id":"Extension.extension:day","max":"*","min":1,"sliceName":"day","type":[{"code":"Extension"}]},
{"id":"Extension.extension:day.extension","max":"0"},
{"fixedUri":"day","id":"Extension.extension:day.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:day.value[x]","min":1,"type":[{"code":"integer"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/timing-daysOfCycle","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/timing-exact", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/timing-exact","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/translation", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:lang","max":"1","min":1,"sliceName":"lang","type":[{"code":"Extension"}]},
{"id":"Extension.extension:lang.extension","max":"0"},
{"fixedUri":"lang","id":"Extension.extension:lang.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:lang.value[x]","min":1,"type":[{"code":"code"}]},
{"id":"Extension.extension:content","max":"1","min":1,"sliceName":"content","type":[{"code":"Extension"}]},
{"id":"Extension.extension:content.extension","max":"0"},
{"fixedUri":"content","id":"Extension.extension:content.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:content.value[x]","min":1,"type":[{"code":"string"},{"code":"markdown"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/translation","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/triglyceride", "Observation", "http://hl7.org/fhir/StructureDefinition/Observation", r##"{"element":[
{"id":"Observation","max":"1","min":1},
{"id":"Observation.code","max":"1","min":1,"patternCodeableConcept":{"coding":[{"code":"35217-9","display":"Triglyceride [Moles/\u200bvolume] in Serum or Plasma","system":"http://loinc.org"}]},"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.valueQuantity","max":"1","min":0,"type":[{"code":"Quantity"}]},
{"id":"Observation.interpretation","max":"1","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.note","max":"*","min":0,"type":[{"code":"Annotation"}]},
{"id":"Observation.referenceRange","max":"1","min":1},
{"id":"Observation.referenceRange.low","max":"0","min":0},
{"id":"Observation.referenceRange.high","max":"1","min":1},
{"id":"Observation.referenceRange.type","max":"0","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.referenceRange.appliesTo","max":"0","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.referenceRange.age","max":"0","min":0,"type":[{"code":"Range"}]},
{"id":"Observation.hasMember","max":"0","min":0},
{"id":"Observation.derivedFrom","max":"0","min":0},
{"id":"Observation.value[x]","slicing":{"discriminator":[{"path":"$this","type":"type"}],"rules":"closed"},"type":[{"code":"Quantity"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/tz-code", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/tz-code","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/timezones|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/tz-offset", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/tz-offset","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/usagecontext-group", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/usagecontext-group","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-activityStatusDate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-activityStatusDate","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"date"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-author", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-author","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"ContactDetail"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-authoritativeSource", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-authoritativeSource","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-caseSensitive", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-caseSensitive","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-concept-comments", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-concept-comments","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-concept-definition", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-concept-definition","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-conceptOrder", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-conceptOrder","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"integer"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-deprecated", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-deprecated","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-effectiveDate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-effectiveDate","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"dateTime"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-expand-group", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:code","max":"1","min":0,"sliceName":"code","type":[{"code":"Extension"}]},
{"id":"Extension.extension:code.extension","max":"0"},
{"fixedUri":"code","id":"Extension.extension:code.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:code.value[x]","min":1,"type":[{"code":"code"}]},
{"id":"Extension.extension:display","max":"1","min":0,"sliceName":"display","type":[{"code":"Extension"}]},
{"id":"Extension.extension:display.extension","max":"0"},
{"fixedUri":"display","id":"Extension.extension:display.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:display.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:member","max":"*","min":1,"sliceName":"member","type":[{"code":"Extension"}]},
{"id":"Extension.extension:member.extension","max":"0"},
{"fixedUri":"member","id":"Extension.extension:member.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:member.value[x]","min":1,"type":[{"code":"code"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-expand-group","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-expand-rules", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-expand-rules","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/expansion-processing-rule|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-expansionSource", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-expansionSource","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-expirationDate", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-expirationDate","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"date"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-expression", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-expression","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Expression"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-extensible", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-extensible","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-keyWord", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-keyWord","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-label", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-label","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-map", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-map","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/ConceptMap"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-otherName", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:name","max":"1","min":1,"sliceName":"name","type":[{"code":"Extension"}]},
{"id":"Extension.extension:name.extension","max":"0"},
{"fixedUri":"name","id":"Extension.extension:name.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:name.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:preferred","max":"1","min":0,"sliceName":"preferred","type":[{"code":"Extension"}]},
{"id":"Extension.extension:preferred.extension","max":"0"},
{"fixedUri":"preferred","id":"Extension.extension:preferred.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:preferred.value[x]","min":1,"type":[{"code":"boolean"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-otherName","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-parameterSource", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-parameterSource","id":"Extension.url"},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/expansion-parameter-source|4.0.1"},"id":"Extension.value[x]","min":1,"type":[{"code":"code"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-reference", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-reference","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-rules-text", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-rules-text","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"markdown"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-sourceReference", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-sourceReference","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-special-status", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-special-status","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-steward", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-steward","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"ContactDetail"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-supplement", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-supplement","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/CodeSystem"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-system", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-system","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/CodeSystem"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-systemName", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-systemName","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-systemRef", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-systemRef","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-toocostly", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-toocostly","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-trusted-expansion", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-trusted-expansion","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-unclosed", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-unclosed","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"boolean"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-usage", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension:user","max":"1","min":1,"sliceName":"user","type":[{"code":"Extension"}]},
{"id":"Extension.extension:user.extension","max":"0"},
{"fixedUri":"user","id":"Extension.extension:user.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:user.value[x]","min":1,"type":[{"code":"string"}]},
{"id":"Extension.extension:use","max":"1","min":1,"sliceName":"use","type":[{"code":"Extension"}]},
{"id":"Extension.extension:use.extension","max":"0"},
{"fixedUri":"use","id":"Extension.extension:use.url","type":[{"code":"uri"}]},
{"id":"Extension.extension:use.value[x]","min":1,"type":[{"code":"string"}]},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-usage","id":"Extension.url"},
{"id":"Extension.value[x]","max":"0","min":0}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-warning", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-warning","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"markdown"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/valueset-workflowStatus", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"1","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/valueset-workflowStatus","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"string"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/variable", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/variable","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Expression"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/vitalsigns", "Observation", "http://hl7.org/fhir/StructureDefinition/Observation", r##"{"element":[
{"constraint":[{"expression":"(component.empty() and hasMember.empty()) implies (dataAbsentReason.exists() or value.exists())","human":"If there is no component or hasMember element then either a value[x] or a data absent reason must be present.","key":"vs-2","severity":"error"}],"id":"Observation","max":"*","min":0},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/observation-status|4.0.1"},"id":"Observation.status","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.category","max":"*","min":1,"slicing":{"discriminator":[{"path":"coding.code","type":"value"},{"path":"coding.system","type":"value"}],"rules":"open"},"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.category:VSCat","max":"1","min":1,"sliceName":"VSCat","type":[{"code":"CodeableConcept"}]},
{"id":"Observation.category:VSCat.coding","max":"*","min":1,"type":[{"code":"Coding"}]},
{"fixedUri":"http://terminology.hl7.org/CodeSystem/observation-category","id":"Observation.category:VSCat.coding.system","max":"1","min":1,"type":[{"code":"uri"}]},
{"fixedCode":"vital-signs","id":"Observation.category:VSCat.coding.code","max":"1","min":1,"type":[{"code":"code"}]},
{"id":"Observation.code","max":"1","min":1,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.subject","max":"1","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Patient"]}]},
{"constraint":[{"expression":"($this as dateTime).toString().length() >= 8","human":"if Observation.effective[x] is dateTime and has a value then that value shall be precise to the day","key":"vs-1","severity":"error"}],"id":"Observation.effective[x]","max":"1","min":1,"type":[{"code":"dateTime"},{"code":"Period"}]},
{"id":"Observation.value[x]","max":"1","min":0},
{"id":"Observation.dataAbsentReason","max":"1","min":0,"type":[{"code":"CodeableConcept"}]},
{"id":"Observation.hasMember","type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/QuestionnaireResponse","http://hl7.org/fhir/StructureDefinition/MolecularSequence","http://hl7.org/fhir/StructureDefinition/vitalsigns"]}]},
{"id":"Observation.derivedFrom","type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/DocumentReference","http://hl7.org/fhir/StructureDefinition/ImagingStudy","http://hl7.org/fhir/StructureDefinition/Media","http://hl7.org/fhir/StructureDefinition/QuestionnaireResponse","http://hl7.org/fhir/StructureDefinition/MolecularSequence","http://hl7.org/fhir/StructureDefinition/vitalsigns"]}]},
{"constraint":[{"expression":"value.exists() or dataAbsentReason.exists()","human":"If there is no a value a data absent reason must be present","key":"vs-3","severity":"error"}],"id":"Observation.component"},
{"id":"Observation.component.code","max":"1","min":1,"type":[{"code":"CodeableConcept"}]},
{"binding":{"strength":"required","valueSet":"http://hl7.org/fhir/ValueSet/ucum-vitals-common|4.0.1"},"id":"Observation.component.value[x]","max":"1","min":0},
{"id":"Observation.component.dataAbsentReason","max":"1","min":0,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/vitalspanel", "Observation", "http://hl7.org/fhir/StructureDefinition/vitalsigns", r##"{"element":[
{"id":"Observation","max":"*","min":0},
{"id":"Observation.code"},
{"id":"Observation.code.coding","slicing":{"discriminator":[{"path":"code","type":"value"},{"path":"system","type":"value"}],"rules":"open"}},
{"id":"Observation.code.coding:VitalsPanelCode","sliceName":"VitalsPanelCode"},
{"fixedUri":"http://loinc.org","id":"Observation.code.coding:VitalsPanelCode.system","type":[{"code":"uri"}]},
{"fixedCode":"85353-1","id":"Observation.code.coding:VitalsPanelCode.code","type":[{"code":"code"}]},
{"id":"Observation.value[x]","max":"0","min":0},
{"id":"Observation.hasMember","max":"*","min":1}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/workflow-episodeOfCare", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/workflow-episodeOfCare","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/EpisodeOfCare"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/workflow-instantiatesCanonical", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/workflow-instantiatesCanonical","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"canonical","targetProfile":["http://hl7.org/fhir/StructureDefinition/ActivityDefinition","http://hl7.org/fhir/StructureDefinition/Measure","http://hl7.org/fhir/StructureDefinition/OperationDefinition","http://hl7.org/fhir/StructureDefinition/PlanDefinition","http://hl7.org/fhir/StructureDefinition/Questionnaire"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/workflow-instantiatesUri", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/workflow-instantiatesUri","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"uri"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/workflow-reasonCode", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/workflow-reasonCode","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"CodeableConcept"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/workflow-reasonReference", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/workflow-reasonReference","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Condition","http://hl7.org/fhir/StructureDefinition/DiagnosticReport","http://hl7.org/fhir/StructureDefinition/DocumentReference","http://hl7.org/fhir/StructureDefinition/Observation","http://hl7.org/fhir/StructureDefinition/Media"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/workflow-relatedArtifact", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/workflow-relatedArtifact","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"RelatedArtifact"}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/workflow-researchStudy", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/workflow-researchStudy","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/ResearchStudy"]}]}
]}"##),
    ("http://hl7.org/fhir/StructureDefinition/workflow-supportingInfo", "Extension", "http://hl7.org/fhir/StructureDefinition/Extension", r##"{"element":[
{"id":"Extension","max":"*","min":0},
{"id":"Extension.extension","max":"0"},
{"fixedUri":"http://hl7.org/fhir/StructureDefinition/workflow-supportingInfo","id":"Extension.url"},
{"id":"Extension.value[x]","min":1,"type":[{"code":"Reference","targetProfile":["http://hl7.org/fhir/StructureDefinition/Resource"]}]}
]}"##),
];
