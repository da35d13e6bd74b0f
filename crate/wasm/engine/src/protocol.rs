//! Every message between the page and the engine. `package/bindings/types.ts` is generated from these.

use crate::findings::{CompareFindings, PlanFindings, SweepFindings};
use crate::library::{LibraryAnswer, LibraryRequest};
use crate::teach::{TeachAnswer, TeachRequest};
use js_sys::JSON;
use seedwise::internal::activity::campaign::{Action, Advice, Followed, Ledger, Status};
use seedwise::internal::activity::experiment::{Axis, Lineup, Score};
use seedwise::internal::estimate::exact::Analysis;
use seedwise::internal::estimate::sampling::Progress;
use seedwise::internal::model::examples::Example;
use seedwise::internal::model::scenario::Scenario;
use seedwise::internal::model::trace::{Look, Step};
use seedwise::internal::simulate::audience::{Audience, Seeding};
use seedwise::internal::simulate::overview::{FixedSet, Overview};
use seedwise::internal::simulate::poll::Poll;
use seedwise::internal::simulate::timing::Timing;
use seedwise::{ContestantId, Fit, Node, Outcome, Setup};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use wasm_bindgen::JsError;

#[derive(Deserialize)]
pub struct Question {
    #[serde(default)]
    pub setup: Setup,
    pub request: Request,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "EngineRequest"))]
#[serde(rename_all = "snake_case")]
pub enum Request {
    Examples {},
    /// `nodes` and `seed` bear only on generated networks.
    Example {
        id: String,
        nodes: Option<u32>,
        seed: u64,
    },
    Problem {},
    /// How long `worlds` worlds will take, for each policy.
    Timing {
        policies: Vec<ContestantId>,
        worlds: u32,
    },
    /// Which of `policies` cannot play, and what to know of the others.
    Vet {
        policies: Vec<ContestantId>,
    },
    /// The set-up's contestant in the set-up's world.
    Run {},
    Baseline {},
    Audience {
        seeding: Seeding,
    },
    /// `round` is from the set-up's run.
    Poll {
        seeding: Seeding,
        round: Look,
    },
    #[cfg_attr(feature = "opening", serde(skip))]
    Compare {
        policies: Vec<ContestantId>,
        worlds: u32,
    },
    /// With no values, it takes the usual ones.
    #[cfg_attr(feature = "opening", serde(skip))]
    Sweep {
        axis: Axis,
        values: Vec<f64>,
        policies: Vec<ContestantId>,
        worlds: u32,
    },
    /// Part of another worker's comparison.
    #[cfg_attr(feature = "opening", serde(skip))]
    Worlds {
        lineup: Lineup,
        first: u32,
        count: u32,
    },
    #[cfg_attr(feature = "opening", serde(skip))]
    Library(LibraryRequest),
    /// A number that nobody chose, for a new world.
    Luck {},
    #[cfg_attr(feature = "opening", serde(skip))]
    Exact {},
    #[cfg_attr(feature = "opening", serde(skip))]
    Teach(TeachRequest),
    /// The planner's first plan, and its forecast.
    #[cfg_attr(feature = "opening", serde(skip))]
    Plan {
        worlds: Option<u32>,
    },
    #[cfg_attr(feature = "opening", serde(skip))]
    Fit {
        seeded: Vec<Node>,
        reached: Vec<Node>,
    },
    /// Gives the set-up that the other campaign requests take.
    #[cfg_attr(feature = "opening", serde(skip))]
    CampaignSetup {
        value: f64,
    },
    /// Enters `action`, if there is one, and says where the campaign stands.
    #[cfg_attr(feature = "opening", serde(skip))]
    Campaign {
        ledger: Ledger,
        action: Option<Action>,
        advice: Option<Followed>,
        /// For the npm library.
        #[cfg_attr(feature = "ts", ts(optional))]
        wants_report: Option<bool>,
    },
    #[cfg_attr(feature = "opening", serde(skip))]
    Advice {
        ledger: Ledger,
    },
}

/// Each under the name of its request.
#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "EngineAnswer"))]
#[serde(rename_all = "snake_case")]
pub enum Answer {
    Examples(Vec<Example>),
    Example(Scenario),
    Problem(Overview),
    Timing(Timing),
    Vet {
        /// For each contestant, why it cannot play.
        faults: Vec<Option<String>>,
        notices: Vec<String>,
    },
    Run {
        policy: ContestantId,
        outcome: Outcome,
        steps: Vec<Step>,
    },
    Baseline {
        set: FixedSet,
        outcome: Outcome,
    },
    Audience(Audience),
    Poll(Poll),
    #[cfg_attr(feature = "opening", serde(skip))]
    Compare(CompareFindings),
    #[cfg_attr(feature = "opening", serde(skip))]
    Sweep(SweepFindings),
    #[cfg_attr(feature = "opening", serde(skip))]
    Plan(Box<PlanFindings>),
    /// The scores in each world.
    #[cfg_attr(feature = "opening", serde(skip))]
    Worlds(Vec<Vec<Score>>),
    #[cfg_attr(feature = "opening", serde(skip))]
    Library(LibraryAnswer),
    Luck(u64),
    #[cfg_attr(feature = "opening", serde(skip))]
    Exact(Analysis),
    #[cfg_attr(feature = "opening", serde(skip))]
    Teach(TeachAnswer),
    #[cfg_attr(feature = "opening", serde(skip))]
    Fit(Fit),
    #[cfg_attr(feature = "opening", serde(skip))]
    CampaignSetup(Setup),
    #[cfg_attr(feature = "opening", serde(skip))]
    Campaign {
        ledger: Ledger,
        status: Status,
        /// The set-up that is now in force, with every change.
        settings: Setup,
        /// If it was asked for: JSON, of the type `StatusReport` in `results.ts`.
        report: Option<String>,
    },
    #[cfg_attr(feature = "opening", serde(skip))]
    Advice(Advice),
}

/// Sent while a request is at work.
#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "EngineNews"))]
#[serde(rename_all = "snake_case")]
pub enum News {
    Progress(Progress),
    /// The steps since the last news. The answer has them all.
    Run(Vec<Step>),
    #[cfg_attr(feature = "opening", serde(skip))]
    Compare(CompareFindings),
    #[cfg_attr(feature = "opening", serde(skip))]
    Sweep(SweepFindings),
    #[cfg_attr(feature = "opening", serde(skip))]
    Plan(Box<PlanFindings>),
}

// Going through the browser's own JSON keeps a parser and a printer out of the first download.

pub fn to_json(message: &impl Serialize) -> String {
    let value = message.serialize(&serde_wasm_bindgen::Serializer::json_compatible());
    let text = JSON::stringify(&value.expect("every count fits a JavaScript number"));
    text.expect("messages hold no cycles").into()
}

pub(crate) fn from_json<T: DeserializeOwned>(json: &str) -> Result<T, JsError> {
    let value = JSON::parse(json).map_err(|_| JsError::new("the settings are not JSON"))?;
    serde_wasm_bindgen::from_value(value)
        .map_err(|error| JsError::new(&format!("bad settings: {error}")))
}
