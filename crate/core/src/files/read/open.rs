//! From files' bytes to their graph: unpack, choose, decode, recognise, read, settle.

use super::draft::Draft;
use super::options::{ColumnChoice, Limits, Options, within};
use super::packed::{Part, parts_of};
use super::people::{self, People};
use super::reading::{Certainty, FileKind, Format, PREVIEW_ROWS, Reading, Understanding};
use super::table::{Known, SHEET_SEPARATOR, read_graph};
use super::wording::shortened;
use super::{decode, formats, parts, review};
use crate::files::store::open_scenario;
use crate::model::error::{Result, require};
use crate::model::network::{EdgeValues, Network, NetworkBuilder};
use crate::model::scenario::Scenario;
use std::borrow::Cow;

/// A graph, with the rest of its file if that is a scenario.
pub type Opened = (Reading, Option<Scenario>);

/// As [`super::graph`], and gives all of a scenario file too.
///
/// `understood` keeps what was made out before a refusal, so that the user can correct it.
pub fn open_file(
    bytes: Cow<[u8]>,
    options: &Options,
    understood: &mut Understanding,
) -> Result<Opened> {
    parts::open(parts_of(bytes, options.limits)?, options, understood)
}

/// As [`open_file`], for named files that belong together: a graph, and tables of its people.
pub fn open_files(
    files: Vec<(String, Vec<u8>)>,
    options: &Options,
    understood: &mut Understanding,
) -> Result<Opened> {
    let (is_alone, mut all) = (files.len() == 1, Vec::new());
    for (name, bytes) in files {
        let mut own = parts_of(bytes.into(), options.limits)?;
        if let [part] = &mut own[..]
            && !is_alone
        {
            part.name = name;
        }
        all.extend(own);
    }
    parts::open(all, options, understood)
}

/// The network with the names and the isolated people of a table, what else it says, and notices.
pub fn open_people(
    network: Network,
    bytes: &[u8],
    encoding: &str,
    limits: Limits,
) -> Result<(Network, People, Vec<String>)> {
    let part = parts::about_people(parts_of(bytes.into(), limits)?);
    let joined = people::join(&part, &network, encoding, limits)?;
    Ok((network.renamed(joined.labels), joined.people, joined.notices))
}

pub(super) fn open_part(
    part: Part,
    options: &Options,
    understood: &mut Understanding,
) -> Result<Opened> {
    let mut notices = Vec::new();
    (understood.gzip, understood.reversed) = (part.was_gzip, options.reverse);
    let chosen = options.encoding.as_deref().filter(|_| !part.is_sheet);
    let (text, encoding) = decode::decode(part.bytes, chosen, &mut notices)?;
    if !part.is_sheet {
        understood.encoding = encoding.name().into();
        if formats::is_campaign(&text) {
            understood.kind = FileKind::Campaign;
        }
        require(understood.kind != FileKind::Campaign, || {
            "this is a campaign file: open it as a campaign".into()
        })?;
        understood.format = formats::recognise(&text)?;
    }
    if understood.format != Format::EdgeList {
        (understood.certainty, understood.targets) = (Certainty::Stated, vec![1]);
    }
    if understood.format == Format::Scenario {
        let (scenario, network) = open_scenario(&text)?;
        let network = scenario_network(network, options, understood, &mut notices)?;
        let reading =
            Reading { network, people: People::default(), notices, understood: understood.clone() };
        return Ok((reading, Some(scenario)));
    }
    let mut draft = Draft::new(options, understood, notices);
    match part.is_sheet {
        true => read_graph(
            &text,
            Known { separator: Some(SHEET_SEPARATOR), ..Known::default() },
            &mut draft,
        )?,
        false => formats::read(draft.understood.format, &text, &mut draft)?,
    }
    drop(text);
    Ok((draft.finish()?, None))
}

/// The text of a small file that goes with a graph.
pub(super) fn plain_text<'a>(bytes: &'a [u8], notices: &mut Vec<String>) -> Result<Cow<'a, str>> {
    let part = parts::about_people(parts_of(bytes.into(), Limits::PAGE)?);
    Ok(decode::decode(part.bytes, None, notices)?.0)
}

/// A scenario leaves nothing to guess, and only its direction to override.
fn scenario_network(
    network: Network,
    options: &Options,
    understood: &mut Understanding,
    notices: &mut Vec<String>,
) -> Result<Network> {
    within(network.node_count(), options.limits.nodes, "nodes")?;
    within(network.arc_count() / 2, options.limits.edges, "edges")?;
    let Options { source, target, header, separator, count_line, .. } = options;
    let names_columns = source.is_some()
        || target.is_some()
        || options.layout.is_some()
        || [&options.probability, &options.weight]
            .iter()
            .any(|choice| matches!(choice, ColumnChoice::Column(_)));
    require(!names_columns && header.or(*count_line).is_none() && separator.is_none(), || {
        "this is a scenario file, which has no columns, header or separator to choose".into()
    })?;
    require(options.directed != Some(true) || network.is_directed(), || {
        "this scenario is undirected, and does not record which way its edges were listed".into()
    })?;
    let row = |(tail, head)| [tail, head].map(|node| shortened(network.label(node))).into();
    understood.rows = network.arcs().take(PREVIEW_ROWS).map(row).collect();
    understood.columns = vec!["source".into(), "target".into()];
    (understood.target, understood.stated_directed) = (1, Some(network.is_directed()));
    let loses_direction = options.directed == Some(false) && network.is_directed();
    if !network.is_directed() || !(loses_direction || options.reverse) {
        return Ok(network);
    }
    notices.extend(
        loses_direction.then(|| "The scenario is directed, but was read as undirected.".into()),
    );
    let mut builder = NetworkBuilder::default();
    for node in network.nodes() {
        builder.node(network.label(node));
    }
    for (tail, head) in network.arcs() {
        if options.reverse { builder.edge(head, tail) } else { builder.edge(tail, head) }
    }
    let probabilities = network.stated_probabilities().map(Vec::from);
    let values = EdgeValues { probabilities, weights: network.weights().map(Vec::from) };
    let (changed, cleanup) = builder.build_weighted(!loses_direction, values)?;
    notices.extend(review::of_cleanup(cleanup, network.stated_probabilities().is_some()));
    Ok(changed)
}
