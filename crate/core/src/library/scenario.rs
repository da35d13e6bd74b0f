//! A network with its set-up, as a file or a link.

use crate::files::store::{open_scenario, pack_link, scenario_file, unpack_link};
#[cfg(feature = "read")]
use crate::files::{
    open_files,
    read::{Options, Reading, Understanding},
};
use crate::model::contestant::ContestantId;
use crate::model::error::{Error, Result};
use crate::model::network::{Network, NetworkColumns};
use crate::model::scenario::Scenario as Stored;
use crate::model::setup::Setup;
use std::sync::Arc;

/// Everything needed to show a run again. The page and the command line open its file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Scenario {
    /// What the page calls it.
    pub title: String,
    /// The network.
    pub network: Arc<Network>,
    /// It says who plays, and in which world.
    pub setup: Setup,
    /// x and y of each node in turn, at any scale, y downwards. If absent, the page lays it out.
    pub layout: Option<Vec<f32>>,
    /// How many steps of the run are on show.
    pub step: u32,
    /// Who plays beside the set-up's own contestant, in the same world.
    pub rival: Option<ContestantId>,
}

impl Scenario {
    /// Alone, at its start, and not yet laid out.
    pub fn new(title: impl Into<String>, network: impl Into<Arc<Network>>, setup: Setup) -> Self {
        let (title, network) = (title.into(), network.into());
        Self { title, network, setup, layout: None, step: 0, rival: None }
    }

    /// From the contents of a scenario file.
    ///
    /// # Errors
    /// If it is no scenario file, is damaged, or comes from a newer release.
    pub fn open(contents: impl AsRef<[u8]>) -> Result<Self> {
        let text = String::from_utf8_lossy(contents.as_ref());
        let (stored, network) = open_scenario(text.trim_start_matches('\u{feff}'))?;
        Ok(Self::of(stored, network))
    }

    /// The text of a scenario file.
    ///
    /// # Errors
    /// If the set-up, the layout or the rival does not fit the network.
    pub fn save(&self) -> Result<String> {
        scenario_file(&self.stored())
    }

    /// A link that opens it in the copy of the page at the address `page`. None if it is too large
    /// for a link.
    ///
    /// # Errors
    /// As [`Self::save`].
    pub fn link(&self, page: &str) -> Result<Option<String>> {
        Ok(pack_link(&self.stored(), None)?
            .map(|packed| format!("{page}#/explore?scenario={packed}")))
    }

    /// From a link that the page shared, or that [`Self::link`] made.
    ///
    /// # Errors
    /// If it holds no scenario, is damaged, or comes from a newer release.
    pub fn from_link(link: &str) -> Result<Self> {
        let field =
            |key: &str| link.trim().split(['?', '&']).find_map(|part| part.strip_prefix(key));
        let packed =
            field("scenario=").ok_or(Error::Invalid("this link holds no scenario".into()))?;
        let (mut stored, _) = unpack_link(packed)?;
        let beside = field("beside=").and_then(|name| name.parse().ok());
        stored.rival = stored.rival.or(beside.map(ContestantId::Policy));
        let network = stored.network.clone().into_network()?;
        Ok(Self::of(stored, network))
    }

    fn of(
        Stored { title, network: _, setup, layout, step, rival }: Stored,
        network: Network,
    ) -> Self {
        Self { title, network: network.into(), setup, layout, step, rival }
    }

    pub(super) fn stored(&self) -> Stored {
        let Self { title, network, setup, layout, step, rival } = self.clone();
        Stored { title, network: NetworkColumns::of(&network), setup, layout, step, rival }
    }
}

/// Reads a file that holds a graph or a scenario, as the command line does. A scenario comes beside
/// the reading of its graph.
///
/// `name` is the file's own. `understood` keeps what was made out before a refusal, with the options
/// that might get the file read.
///
/// # Errors
/// As [`read::graph`](crate::read::graph).
#[cfg(feature = "read")]
pub fn open(
    name: &str,
    contents: Vec<u8>,
    options: &Options,
    understood: &mut Understanding,
) -> Result<(Reading, Option<Scenario>)> {
    let (reading, stored) = open_files(vec![(name.into(), contents)], options, understood)?;
    let scenario = stored.map(|stored| Scenario::of(stored, reading.network.clone()));
    Ok((reading, scenario))
}
