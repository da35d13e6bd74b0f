//! Keeps the page's types in step with the messages. `UPDATE_TYPES=1` rewrites them.

use seedwise::internal::files::write::campaign_report::{AdviceReport, StatusReport};
use seedwise::internal::files::write::report::{
    ComparisonReport, ForecastReport, PlanReport, RunReport,
};
use seedwise::internal::model::worth::VALUES;
use seedwise::internal::policy::profile_of;
use seedwise::internal::simulate::targets::HIGHEST_COST;
use seedwise::read::Limits;
use seedwise::{Fit, Policy};
use seedwise_wasm_engine::protocol::{Answer, News, Request};
use serde_json::json;
use std::collections::BTreeMap;
use ts_rs::{Config, TS, TypeVisitor};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../package/bindings");

struct Declarations(Config, BTreeMap<String, String>);

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        if T::output_path().is_none() {
            return;
        }
        let text = format!("{}export {}\n", T::docs().unwrap_or_default(), T::decl(&self.0));
        if let Some(known) = self.1.insert(T::ident(&self.0), text.clone()) {
            return assert_eq!(known, text, "two types have one name: rename one with ts(rename)");
        }
        T::visit_dependencies(self);
    }
}

impl Declarations {
    fn new() -> Self {
        Self(Config::new().with_large_int("number"), BTreeMap::new())
    }

    fn text(self) -> String {
        self.1.into_values().collect::<Vec<_>>().join("\n").replace(" } | { ", " }\n  | { ")
    }
}

#[test]
fn the_library_has_the_current_results() {
    let mut declarations = Declarations::new();
    declarations.visit::<RunReport>();
    declarations.visit::<ComparisonReport>();
    declarations.visit::<PlanReport>();
    declarations.visit::<ForecastReport>();
    declarations.visit::<Fit>();
    declarations.visit::<AdviceReport>();
    declarations.visit::<StatusReport>();
    for named in ["NodeId", "Contestant"] {
        declarations
            .1
            .insert(named.into(), format!("/** Its name. */\nexport type {named} = string;\n"));
    }
    keep_current("results.ts", &declarations.text());
}

#[test]
fn the_page_has_the_current_types() {
    let mut declarations = Declarations::new();
    declarations.visit::<Request>();
    declarations.visit::<Answer>();
    declarations.visit::<News>();
    declarations.visit::<seedwise_wasm_files::protocol::Request>();
    declarations.visit::<seedwise_wasm_files::protocol::Answer>();
    keep_current("types.ts", &declarations.text());
}

#[test]
fn the_page_has_the_current_policies_and_limits() {
    let row = |&policy: &Policy| {
        let profile = profile_of(policy);
        let facts = json!({
            "name": profile.title,
            "gloss": profile.gloss,
            "summary": profile.summary,
            "isAdaptive": profile.is_adaptive,
            "paysInBatches": profile.pays_in_batches,
            "evidence": profile.evidence,
            "isDoubleGreedy": profile.is_double_greedy,
            "group": profile.group,
            "advises": policy.advises(),
        });
        format!("  {}: {facts},\n", profile.name)
    };
    let policies: String = Policy::LIST.iter().map(row).collect();
    let limits = json!({
        "highestCost": HIGHEST_COST,
        "leastWorth": VALUES.start(),
        "highestWorth": VALUES.end(),
        "pageBytes": Limits::PAGE.bytes,
    });
    keep_current(
        "rules.ts",
        &format!(
            "export const POLICIES = {{\n{policies}}} as const;\n\nexport const LIMITS = {limits};\n"
        ),
    );
}

fn keep_current(name: &str, body: &str) {
    let file = format!("{FOLDER}/{name}");
    let text = format!("// Generated from the Rust source by `npm run types`.\n\n{body}");
    if std::env::var_os("UPDATE_TYPES").is_some() {
        std::fs::write(&file, &text).unwrap();
    }
    assert!(std::fs::read_to_string(file).unwrap() == text, "{name} is stale: run `npm run types`");
}
