//! Keeps the page's types in step with the messages. `UPDATE_TYPES=1` rewrites them.

use seedwise_wasm_engine::protocol::{Answer, News, Request};
use std::collections::BTreeMap;
use ts_rs::{Config, TS, TypeVisitor};

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../www/engine/types.ts");

struct Declarations(Config, BTreeMap<String, String>);

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        if T::output_path().is_none() || self.1.contains_key(&T::ident(&self.0)) {
            return;
        }
        let text = format!("{}export {}\n", T::docs().unwrap_or_default(), T::decl(&self.0));
        self.1.insert(T::ident(&self.0), text);
        T::visit_dependencies(self);
    }
}

#[test]
fn the_page_has_the_current_types() {
    let mut declarations = Declarations(Config::new().with_large_int("number"), BTreeMap::new());
    declarations.visit::<Request>();
    declarations.visit::<Answer>();
    declarations.visit::<News>();
    declarations.visit::<seedwise_wasm_files::protocol::Request>();
    declarations.visit::<seedwise_wasm_files::protocol::Answer>();
    let body: Vec<_> = declarations.1.into_values().collect();
    let text =
        format!("// Generated from the Rust types by `npm run types`.\n\n{}", body.join("\n"));
    if std::env::var_os("UPDATE_TYPES").is_some() {
        std::fs::write(FILE, &text).unwrap();
    }
    assert!(std::fs::read_to_string(FILE).unwrap() == text, "stale types: run `npm run types`");
}
