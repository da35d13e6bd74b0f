//! Hands each request to the core.

use crate::protocol::{Answer, ExportKind, Request, SeedSetReading, Settings};
use seedwise::internal::files::store::{CampaignFile, pack_link, scenario_file, unpack_link};
use seedwise::internal::files::write::{decisions_csv, edge_list_csv, graphml, trace_json};
use seedwise::internal::files::{open_files, open_people};
use seedwise::internal::model::network::{NetworkColumns, isolated};
use seedwise::internal::model::scenario::Scenario;
use seedwise::internal::simulate::targets::has_dead_ends;
use seedwise::read::{self, Limits, Lookup, Options, People, Reading, Understanding};
use seedwise::{Error, Network, Result, SeedSet, Setup};

/// The largest whole number that JavaScript holds exactly.
const MAX_SEED: u64 = (1 << 53) - 1;

/// `slot` brings the network that the request is about, and takes away the one that it opens.
pub fn answer(
    request: Request,
    files: Vec<(String, Vec<u8>)>,
    slot: &mut Option<NetworkColumns>,
) -> Result<Answer> {
    let given = slot.take().ok_or_else(|| Error::Invalid("no graph is open".into()));
    let bytes = files.first().map_or(&[][..], |(_, bytes)| bytes);
    Ok(match request {
        Request::Graph { options } => graph(files, options, slot),
        Request::Targets {} => Answer::Targets(read::targets(bytes, &given?.into_network()?)?),
        Request::Names {} => Answer::Names(read::nodes(bytes, &given?.into_network()?)?),
        Request::SeedSets {} => {
            let network = given?.into_network()?;
            Answer::SeedSets(files.into_iter().map(|file| seed_set(file, &network)).collect())
        }
        Request::People {} => {
            let Reading { network, people, notices, doubts, .. } =
                open_people(given?.into_network()?, bytes, Limits::PAGE)?;
            *slot = Some(NetworkColumns::of(&network));
            Answer::People { people, notices, doubts }
        }
        Request::Name { name } => Answer::Name(read::node(&name, &given?.into_network()?)?),
        Request::Nodes { names } => {
            let network = given?.into_network()?;
            let lookup = Lookup::new(&network);
            Answer::Nodes(names.iter().map(|name| lookup.node(name)).collect::<Result<_>>()?)
        }
        Request::Unpack { link } => {
            let (scenario, origin) = unpack_link(&link)?;
            let (settings, network) = split(scenario)?;
            *slot = Some(network);
            Answer::Unpack { settings, origin }
        }
        Request::Pack { settings, origin } => {
            Answer::Pack(pack_link(&join(settings, given?), origin)?)
        }
        Request::Scenario { settings } => Answer::Scenario(scenario_file(&join(settings, given?))?),
        Request::Chart { chart } => {
            Answer::Chart(seedwise_chart::svg(&chart, &Default::default(), 720, 440))
        }
        Request::OpenCampaign {} => {
            let (CampaignFile { ledger, scenario }, _) = CampaignFile::open(bytes)?;
            let (settings, network) = split(scenario)?;
            *slot = Some(network);
            Answer::OpenCampaign { settings, ledger }
        }
        Request::SaveCampaign { settings, ledger } => {
            Answer::SaveCampaign(CampaignFile { ledger, scenario: join(settings, given?) }.text()?)
        }
        Request::Export { kind, targets, steps } => {
            let network = given?.into_network()?;
            Answer::Export(match kind {
                ExportKind::Decisions => decisions_csv(&network, &targets, &steps),
                ExportKind::Trace => trace_json(&network.into(), &targets, &steps),
                ExportKind::Graphml => graphml(&network, &targets, &steps),
                ExportKind::EdgeList => edge_list_csv(&network),
            })
        }
    })
}

fn seed_set((file, bytes): (String, Vec<u8>), network: &Network) -> SeedSetReading {
    let (set, refusal, notices) = match SeedSet::read(&bytes, network) {
        Ok(listed) => {
            (Some(SeedSet::new(SeedSet::name_for_file(&file), listed.items)), None, listed.notices)
        }
        Err(error) => (None, Some(format!("{}: {error}", isolated(&file))), Vec::new()),
    };
    SeedSetReading { file, set, refusal, notices }
}

fn graph(
    files: Vec<(String, Vec<u8>)>,
    mut options: Options,
    slot: &mut Option<NetworkColumns>,
) -> Answer {
    options.limits = Limits::PAGE;
    let mut understood = Box::<Understanding>::default();
    let mut settings = Settings {
        title: String::new(),
        setup: Setup::default(),
        layout: None,
        step: 0,
        rival: None,
    };
    let (mut people, mut doubts) = (People::default(), Vec::new());
    let opened = open_files(files, &options, &mut understood);
    let notices = opened.and_then(|(reading, scenario)| {
        match scenario {
            Some(scenario) => settings = split(scenario)?.0,
            None => settings.setup.spreaders_only = has_dead_ends(&reading.network),
        }
        settings.layout.take_if(|layout| layout.len() != 2 * reading.network.node_count());
        reading.people.apply_to(&mut settings.setup);
        *slot = Some(NetworkColumns::of(&reading.network));
        (people, doubts) = (reading.people, reading.doubts);
        Ok(reading.notices)
    });
    let refusal = notices.as_ref().err().map(Error::to_string);
    Answer::Graph {
        understood,
        refusal,
        notices: notices.unwrap_or_default(),
        doubts,
        settings,
        people,
    }
}

fn split(
    Scenario { title, network, setup, layout, step, rival }: Scenario,
) -> Result<(Settings, NetworkColumns)> {
    if setup.seed > MAX_SEED {
        return Err(Error::TooLarge(format!(
            "the page takes seeds up to {MAX_SEED}: use the command line"
        )));
    }
    Ok((Settings { title, setup, layout, step, rival }, network))
}

fn join(
    Settings { title, setup, layout, step, rival }: Settings,
    network: NetworkColumns,
) -> Scenario {
    Scenario { title, network, setup, layout, step, rival }
}
