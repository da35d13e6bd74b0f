//! From a file's bytes to its graph: unpack, decode, recognise, read, settle.

use super::draft::Draft;
use super::options::{Options, ProbabilityColumn, within};
use super::reading::{Format, PREVIEW_ROWS, Reading, Understanding};
use super::wording::shortened;
use super::{decode, formats, review, unpack};
use crate::files::store::open_scenario;
use crate::model::error::{Result, require};
use crate::model::network::{Network, NetworkBuilder};
use crate::model::scenario::Scenario;
use std::borrow::Cow;

/// As [`super::graph`], and gives all of a scenario file too.
///
/// `understood` keeps what was made out before a refusal, so that the user can correct it.
pub fn open_file(
    bytes: Cow<[u8]>,
    options: &Options,
    understood: &mut Understanding,
) -> Result<(Reading, Option<Scenario>)> {
    let mut notices = Vec::new();
    let text = text_of(bytes, options, understood, &mut notices)?;
    understood.format = formats::recognise(&text)?;
    if understood.format == Format::Scenario {
        let (scenario, network) = open_scenario(&text)?;
        let network = scenario_network(network, options, understood, &mut notices)?;
        return Ok((Reading { network, notices, understood: understood.clone() }, Some(scenario)));
    }
    let mut draft = Draft::new(options, understood, notices);
    formats::read(draft.understood.format, &text, &mut draft)?;
    drop(text);
    Ok((draft.finish()?, None))
}

fn text_of<'a>(
    bytes: Cow<'a, [u8]>,
    options: &Options,
    understood: &mut Understanding,
    notices: &mut Vec<String>,
) -> Result<Cow<'a, str>> {
    understood.gzip = unpack::is_gzip(&bytes);
    let bytes = unpack::unpack(bytes, options.limits.bytes)?;
    let (text, encoding) = decode::decode(bytes, options.encoding.as_deref(), notices)?;
    understood.encoding = encoding.name().into();
    Ok(text)
}

/// The text of a small file that goes with a graph.
pub(super) fn plain_text<'a>(bytes: &'a [u8], notices: &mut Vec<String>) -> Result<Cow<'a, str>> {
    text_of(bytes.into(), &Options::default(), &mut Understanding::default(), notices)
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
        || matches!(options.probability, ProbabilityColumn::Column(_));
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
    if options.directed != Some(false) || !network.is_directed() {
        return Ok(network);
    }
    notices.push("The scenario is directed, but was read as undirected.".into());
    let mut builder = NetworkBuilder::default();
    for node in network.nodes() {
        builder.node(network.label(node));
    }
    network.arcs().for_each(|(tail, head)| builder.edge(tail, head));
    let probabilities = network.stated_probabilities();
    let (undirected, cleanup) = builder.build(false, probabilities.map(Vec::from))?;
    notices.extend(review::of_cleanup(cleanup, probabilities.is_some()));
    Ok(undirected)
}
