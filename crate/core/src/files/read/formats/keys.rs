//! The edge attributes that GraphML and GEXF declare up front, and then refer to by id.

use super::declared::Edge;
use std::collections::HashMap;

/// Every edge pays for each default, so only so many count.
const MAX_DEFAULTS: usize = 64;

#[derive(Default)]
pub(super) struct Keys {
    names: HashMap<String, String>,
    last_name: Option<String>,
    defaults: Vec<(String, String)>,
}

impl Keys {
    pub fn declare(&mut self, id: Option<&str>, name: Option<&str>, is_for_edges: bool) {
        let name = name.or(id).unwrap_or_default();
        self.names.insert(id.unwrap_or_default().into(), name.into());
        self.last_name = is_for_edges.then(|| name.into());
    }

    /// Gives the key declared last its default.
    pub fn set_default(&mut self, value: &str) {
        if let Some(name) = self.last_name.take().filter(|_| self.defaults.len() < MAX_DEFAULTS) {
            self.defaults.push((name, value.trim().into()));
        }
    }

    pub fn name(&self, id: Option<&str>) -> String {
        let id = id.unwrap_or_default();
        self.names.get(id).map_or(id, |name| name).into()
    }

    /// Defaults go last, as the first value of a name stands.
    pub fn with_defaults(&self, mut edge: Edge) -> Edge {
        edge.attributes.0.extend(self.defaults.iter().cloned());
        edge
    }
}
