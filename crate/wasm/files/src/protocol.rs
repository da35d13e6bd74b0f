//! Every message between the page and its files. `package/bindings/types.ts` is generated from these.

use seedwise::internal::activity::campaign::Ledger;
use seedwise::internal::files::store::Origin;
use seedwise::internal::model::trace::Step;
use seedwise::read::{Doubt, Listed, Options, People, Understanding};
use seedwise::{ContestantId, Node, SeedSet, Setup, Target};
use seedwise_chart::Chart;
use serde::{Deserialize, Serialize};

/// A scenario without its network.
#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "ScenarioSettings"))]
pub struct Settings {
    pub title: String,
    pub setup: Setup,
    pub layout: Option<Vec<f32>>,
    pub step: u32,
    /// Who plays beside the set-up's own contestant, in the same world.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub rival: Option<ContestantId>,
}

/// One file of names, as a set or else a refusal.
#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct SeedSetReading {
    pub file: String,
    pub set: Option<SeedSet>,
    /// It names the file.
    pub refusal: Option<String>,
    pub notices: Vec<String>,
}

#[derive(Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "FilesRequest"))]
#[serde(rename_all = "snake_case")]
pub enum Request {
    /// Reads a graph or a scenario.
    Graph {
        options: Options,
    },
    Targets {},
    /// Reads a table of people into the given network, and opens the result.
    People {},
    Names {},
    /// Reads each file as a seed set.
    SeedSets {},
    Name {
        name: String,
    },
    /// Finds the node for each name.
    Nodes {
        names: Vec<String>,
    },
    Unpack {
        link: String,
    },
    Pack {
        settings: Settings,
        origin: Option<Origin>,
    },
    Scenario {
        settings: Settings,
    },
    /// A chart as an SVG document, light whatever the page's theme.
    Chart {
        #[cfg_attr(feature = "ts", ts(type = "import('./chartTypes').ChartSpec"))]
        chart: Box<Chart>,
    },
    OpenCampaign {},
    SaveCampaign {
        settings: Settings,
        ledger: Ledger,
    },
    Export {
        kind: ExportKind,
        targets: Vec<Target>,
        steps: Vec<Step>,
    },
}

#[derive(Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum ExportKind {
    Decisions,
    Trace,
    Graphml,
    EdgeList,
}

/// Each under the name of its request.
#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "FilesAnswer"))]
#[serde(rename_all = "snake_case")]
pub enum Answer {
    Graph {
        /// As far as it got, if the file was refused.
        understood: Box<Understanding>,
        refusal: Option<String>,
        notices: Vec<String>,
        doubts: Vec<Doubt>,
        /// Those of a scenario file, or else the defaults.
        settings: Settings,
        people: People,
    },
    People {
        people: People,
        notices: Vec<String>,
        doubts: Vec<Doubt>,
    },
    Targets(Listed<Target>),
    Names(Listed<Node>),
    SeedSets(Vec<SeedSetReading>),
    Name(Node),
    Nodes(Vec<Node>),
    Unpack {
        settings: Settings,
        origin: Option<Origin>,
    },
    /// None if it is too large for a link.
    Pack(Option<String>),
    Scenario(String),
    OpenCampaign {
        settings: Settings,
        ledger: Ledger,
    },
    SaveCampaign(String),
    Chart(String),
    Export(String),
}
