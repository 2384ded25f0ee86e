//! Following a path that only goes down through members, with no lists between its steps.

use fhir_dsl_schema::path::Member;

use super::member::MemberFinder;
use super::reader::{Fault, Item, Reader, of_system};
use super::value::{Sink, Value};
use crate::json::Node;

/// What becomes of each value at the end of the members.
pub(super) struct LeafSink<'a> {
    /// The system that a value must have, and the member of it that is then the result.
    pub of_system: Option<(&'a str, &'static str)>,
    pub type_name: &'static str,
    pub sink: Sink<'a>,
}

impl<'p> Reader<'p> {
    pub(super) fn descend(
        &mut self,
        mut members: &[Member],
        mut at: Item<'p>,
        leaves: &mut LeafSink<'_>,
    ) -> Result<(), Fault<'p>> {
        while let [member, below @ ..] = members {
            let mut finder = MemberFinder::new(member);
            self.search(&mut finder, at).map_err(|error| at.fault(error))?;
            let Some(found) = finder.found() else { return Ok(()) };
            (members, at.node) = (below, found);
            if member.repeats {
                return self.descend_each(below, at, leaves);
            }
        }
        leaves.take(at).map(drop)
    }

    #[inline(always)]
    fn descend_each(&mut self, below: &[Member], list: Item<'p>, leaves: &mut LeafSink<'_>) -> Result<(), Fault<'p>> {
        let mut is_done = false;
        for node in list.node.items().map_err(|error| list.fault(error))? {
            let item = Item { node: node.map_err(|error| list.fault(error))?, ..list };
            if is_done || item.node.is_absent() {
                continue;
            } else if below.is_empty() {
                is_done = leaves.take(item)?;
            } else {
                self.descend(below, item, leaves)?;
            }
        }
        Ok(())
    }
}

impl LeafSink<'_> {
    /// Says whether the value was the one that is wanted of its list.
    #[inline(always)]
    fn take<'p>(&mut self, item: Item<'p>) -> Result<bool, Fault<'p>> {
        let result: Option<Node<'p>> = match self.of_system {
            Some((system, name)) => of_system(item.node, system, name).map_err(|error| item.fault(error))?,
            None => Some(item.node),
        };
        let Some(node) = result else { return Ok(false) };
        (self.sink)(Value::Json(node, self.type_name)).map_err(|error| Item { node, ..item }.fault(error))?;
        Ok(self.of_system.is_some())
    }
}
