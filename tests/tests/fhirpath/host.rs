//! What the evaluator offers to a host other than the public one: its own steps, notices, and a value's place.

use fhir_dsl_core::fhirpath::{Arena, Evaluator, Fault, Host, Item, Place, Value};
use fhir_dsl_core::json::{Document, Node};
use fhir_dsl_schema::NameFilter;
use fhir_dsl_schema::R4;
use fhir_dsl_schema::fhirpath::{Checker, Member, Plan, Source, Span, Step, Type};

const FLAG: &str =
    r#"{"resourceType": "Flag", "subject": {"reference": "Patient/1"}, "modifierExtension": [{"url": "u"}]}"#;
const PATIENT: &str = r#"{"resourceType": "Patient", "name": [{"given": ["A", null], "_given": [null, {"id": "g"}]}]}"#;

/// Its one step leads from any value to `target`.
struct Joining<'a> {
    target: Item<'a>,
    noticed: Vec<(u32, String, String)>,
}

impl<'a> Host<'a> for Joining<'a> {
    fn step(&mut self, _: usize, stack: &mut Vec<Value<'a>>, input: usize) -> Result<(), Fault<'a>> {
        stack[input..].fill(Value::Item(self.target));
        Ok(())
    }

    fn notice(&mut self, object: Item<'a>, reading: &str, name: &[u8], _: Node<'a>) {
        self.noticed.push((object.owner, reading.to_owned(), String::from_utf8_lossy(name).into_owned()));
    }
}

#[test]
fn a_hosts_step_leads_to_values_that_know_their_owner_and_place() {
    let [flag, patient] = [FLAG, PATIENT].map(|json| Document::parse(json, 16).unwrap());
    let member = |name| Step::Member(Member::new(&R4, None, name));
    let steps = [member("subject"), Step::Host(0), member("name"), member("given")];
    let plan = Plan { source: Source::This, steps: steps.into_iter().map(|step| (step, Span::default())).collect() };

    let (texts, target) = (Arena::default(), Item::resource(&R4, patient.root(), 7).unwrap());
    let mut evaluator = Evaluator::new(&R4, &texts, Joining { target, noticed: Vec::new() });
    evaluator.watch = NameFilter::of(b"modifierExtension");
    let results =
        evaluator.machine().evaluate(&plan, Value::Item(Item::resource(&R4, flag.root(), 3).unwrap())).unwrap();

    assert_eq!(results.len(), 2);
    for (index, value) in evaluator.stack[results].iter().enumerate() {
        let Value::Item(item) = value else { panic!("the value is not in the JSON") };
        let place =
            vec![Place::Member("name".into()), Place::Index(0), Place::Member("given".into()), Place::Index(index)];
        assert_eq!((item.owner, item.place(patient.root()), item.place(flag.root())), (7, Some(place), None));
    }
    assert!(evaluator.host.noticed.contains(&(3, "subject".to_owned(), "modifierExtension".to_owned())));
}

#[test]
fn a_target_that_is_only_a_type_answers_a_search_parameters_test_of_it() {
    struct ByName;
    impl<'a> Host<'a> for ByName {
        fn resolve(&mut self, reference: &str, from: Option<Item<'a>>) -> Result<Option<Item<'a>>, Fault<'a>> {
            let ty = R4.resource_type(reference.split('/').next().unwrap());
            Ok(from.zip(ty).map(|(from, ty)| Item::new(from.node.null(), ty, 0)))
        }
    }
    let (flag, texts) = (Document::parse(FLAG, 16).unwrap(), Arena::default());
    for (target, expected) in [("Patient", 1), ("Group", 0)] {
        let checker = Checker::new(&R4, Type::named(&R4, "Flag").unwrap());
        let checked = checker.check(&format!("Flag.subject.where(resolve() is {target})")).unwrap();
        let start = Value::Item(Item::resource(&R4, flag.root(), 0).unwrap());
        assert_eq!(
            Evaluator::new(&R4, &texts, ByName).machine().evaluate(&checked.plan, start).unwrap().len(),
            expected
        );
    }
}
