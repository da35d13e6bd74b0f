//! Writes any result with names in place of numbers, so that no result needs a second, named type.

use super::{Network, Node};
use serde::{Serialize, Serializer};
use std::cell::RefCell;
use std::sync::Arc;

thread_local! {
    /// Serde hands no context to the values inside a result, so it waits for them here.
    static IN_FORCE: RefCell<Option<Arc<Network>>> = const { RefCell::new(None) };
}

/// Serializes as its value does, with each node under its name in the network.
pub(crate) struct Named<Value>(pub Arc<Network>, pub Value);

/// Puts back the network that was in force, even after a panic.
struct Restore(Option<Arc<Network>>);

impl Drop for Restore {
    fn drop(&mut self) {
        IN_FORCE.set(self.0.take());
    }
}

impl<Value: Serialize> Serialize for Named<Value> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let _restore = Restore(IN_FORCE.replace(Some(self.0.clone())));
        self.1.serialize(serializer)
    }
}

pub(crate) fn is_naming() -> bool {
    IN_FORCE.with_borrow(Option::is_some)
}

impl Serialize for Node {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        IN_FORCE.with_borrow(|network| match network {
            Some(network) if self.index() < network.node_count() => {
                serializer.serialize_str(network.label(*self))
            }
            _ => serializer.serialize_newtype_struct("Node", &self.0),
        })
    }
}
