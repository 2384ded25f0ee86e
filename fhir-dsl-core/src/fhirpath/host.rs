//! What the evaluator asks of its surroundings.

use fhir_dsl_schema::fhirpath::Plan;
#[cfg(feature = "fhirpath")]
use fhir_dsl_schema::rules::Moment;

use super::fault::Result;
use super::{Fault, Item, Value};
use crate::json::Node;

/// The surroundings of an evaluation. A host needs only the methods that its plans call for.
#[allow(unused_variables)]
pub trait Host<'a> {
    /// Pushes the values of the variable of this number.
    fn variable(&mut self, number: usize, stack: &mut Vec<Value<'a>>) -> Result<'a, ()> {
        Err(Fault::new("this variable has no value"))
    }

    /// Carries out the host's own step of this number. It replaces `stack[input..]` by the results.
    fn step(&mut self, number: usize, stack: &mut Vec<Value<'a>>, input: usize) -> Result<'a, ()> {
        Err(Fault::new("this step cannot be taken here"))
    }

    /// Is told of each member that passes [`Evaluator::watch`](super::Evaluator::watch), in an object from which the
    /// element `reading` is read. That is empty while the object's members are being listed.
    fn notice(&mut self, object: Item<'a>, reading: &str, name: &[u8], value: Node<'a>) {}

    /// Whether plans start so often from this owner's values that their results are worth remembering.
    fn is_shared(&self, owner: u32) -> bool {
        false
    }

    /// Pushes what `plan` gave for a shared value, if it has been told.
    fn recall(&mut self, plan: &Plan, start: Item<'a>, stack: &mut Vec<Value<'a>>) -> Option<Result<'a, ()>> {
        None
    }

    /// Is told what `plan` gave for a shared value, and passes on its failure.
    fn remember(&mut self, plan: &Plan, start: Item<'a>, results: Result<'a, &[Value<'a>]>) -> Result<'a, ()> {
        results.map(drop)
    }

    /// The resource that has this number as an `owner`.
    #[cfg(feature = "fhirpath")]
    fn resource(&mut self, owner: u32) -> Option<Item<'a>> {
        None
    }

    /// The resource that `reference` points at. `from` holds that text, unless the expression made it.
    #[cfg(feature = "fhirpath")]
    fn resolve(&mut self, reference: &str, from: Option<Item<'a>>) -> Result<'a, Option<Item<'a>>> {
        Ok(None)
    }

    /// What `getReferenceKey` gives for a Reference, if the host knows more than its text says.
    #[cfg(feature = "fhirpath")]
    fn reference_key(
        &mut self,
        reference: Item<'a>,
        wanted: Option<&str>,
    ) -> Option<Result<'a, Option<std::borrow::Cow<'a, str>>>> {
        None
    }

    /// Whether a value set has this code, if that is known.
    #[cfg(feature = "fhirpath")]
    fn member_of(&mut self, value_set: &str, system: Option<&str>, code: &str) -> Result<'a, Option<bool>> {
        Ok(None)
    }

    /// The time, to the millisecond and with a zone. It is asked for at most once.
    #[cfg(feature = "fhirpath")]
    fn now(&mut self) -> Result<'a, Moment> {
        Ok(super::functions::system_time())
    }
}

/// For plans that need nothing of their surroundings.
impl Host<'_> for () {}
