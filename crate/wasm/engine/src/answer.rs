//! Turns each request into a call of the core. The crate `opening` leaves out those that the first
//! screen never makes.

use crate::findings::PlanFindings;
use crate::host::BrowserHost;
use crate::library::{LibraryRequest, answer_library};
use crate::protocol::{Answer, News, Question, Request, to_json};
use crate::store::Store;
use crate::teach::teach;
use seedwise::internal::activity::campaign::{advise, campaign_setup, fit, status};
use seedwise::internal::activity::experiment::{Field, Sweep, compare_field, sweep, usual_values};
use seedwise::internal::activity::plan::{USUAL_WORLDS, plan};
use seedwise::internal::estimate::sampling::{Meter, Phase, Sampler};
use seedwise::internal::model::examples::{EXAMPLES, example};
use seedwise::internal::model::random::fresh_seed;
use seedwise::internal::simulate::audience::audience;
use seedwise::internal::simulate::contestants::check_contestant;
use seedwise::internal::simulate::overview::{fixed_set, overview};
use seedwise::internal::simulate::poll::poll;
use seedwise::internal::simulate::problem::graph_of;
use seedwise::internal::simulate::run::run;
use seedwise::internal::simulate::timing::timing;
use seedwise::{Comparison, ContestantId, Plan, Problem, Result, Setup};

pub async fn answer(question: Question, store: &mut Store, host: &BrowserHost) -> Result<Answer> {
    let Question { mut setup, request } = question;
    let mut stored = None::<Setup>;
    match request {
        Request::Examples {} => return Ok(Answer::Examples(EXAMPLES.to_vec())),
        Request::Example { id, nodes, seed } => {
            return example(&id, nodes, seed).map(Answer::Example);
        }
        Request::Luck {} => return fresh_seed().map(Answer::Luck),
        #[cfg(not(feature = "opening"))]
        Request::Fit { ref seeded, ref reached } => {
            return fit(&*store.graph(&setup)?, seeded, reached, setup.seed).map(Answer::Fit);
        }
        Request::CampaignSetup { value } => setup.value = Some(value),
        #[cfg(not(feature = "opening"))]
        Request::Campaign { ref ledger, .. }
        | Request::Advice { ref ledger }
        | Request::Library(LibraryRequest::Advice { ref ledger }) => {
            let settings = ledger.settings(&setup);
            stored = Some(std::mem::replace(&mut setup, settings));
        }
        _ => {}
    }
    let (graph, meter) = (store.graph(&setup)?, Meter::default());
    let at = |phase| Sampler::new(&graph, host, &meter, phase);
    let problem = store.problem(&setup, at(Phase::Targets)).await?;
    let estimating = at(Phase::Estimating);
    Ok(match request {
        Request::Examples {} | Request::Example { .. } | Request::Luck {} | Request::Fit { .. } => {
            unreachable!("answered without targets")
        }
        Request::Problem {} => Answer::Problem(overview(&problem, estimating).await?),
        Request::Timing { policies, worlds } => {
            let policies: Vec<_> = policies.iter().filter_map(ContestantId::policy).collect();
            Answer::Timing(timing(&problem, &policies, worlds, estimating).await?)
        }
        Request::Vet { policies } => {
            let fault = |one| check_contestant(&problem, one).err().map(|error| error.to_string());
            let faults = policies.iter().map(fault).collect();
            Answer::Vet { faults, notices: problem.notices(&policies) }
        }
        Request::Run {} => {
            let (policy, deciding) = (problem.contestant(), at(Phase::Deciding));
            let on_step = &mut |step| host.add_step(step);
            let outcome = run(&problem, &policy, setup.world, deciding, on_step).await?;
            Answer::Run { policy, outcome, steps: host.take_steps() }
        }
        Request::Baseline {} => {
            let key = (setup.accuracy, setup.budget, setup.at_most);
            let set = match store.fixed_set.take() {
                Some((known, set)) if known == key => set,
                _ => fixed_set(&problem, estimating).await?,
            };
            store.fixed_set = Some((key, set.clone()));
            Answer::Baseline { outcome: set.score(&problem), set }
        }
        Request::Audience { seeding } => Answer::Audience(audience(&problem, &seeding)?),
        Request::Poll { seeding, round } => Answer::Poll(poll(&problem, &seeding, &round)?),
        #[cfg(feature = "opening")]
        _ => unreachable!("the opening cannot read any other request"),
        #[cfg(not(feature = "opening"))]
        request => answer_more(request, &problem, store, (host, &meter), stored).await?,
    })
}

/// The requests that the opening leaves out. `stored` is a campaign's set-up before its changes.
async fn answer_more(
    request: Request,
    problem: &Problem,
    store: &mut Store,
    (host, meter): (&BrowserHost, &Meter),
    stored: Option<Setup>,
) -> Result<Answer> {
    let at = |phase| Sampler::new(graph_of(problem), host, meter, phase);
    let estimating = at(Phase::Estimating);
    Ok(match request {
        Request::Compare { policies, worlds } => {
            let on_update = &mut |so_far: Comparison<_>| host.tell(&News::Compare(so_far.into()));
            let (field, sampler) = (&mut Field::new(&policies, worlds), at(Phase::Comparing));
            Answer::Compare(compare_field(problem, field, sampler, host, on_update).await?.into())
        }
        Request::Sweep { axis, mut values, policies, worlds } => {
            if values.is_empty() {
                values = usual_values(problem, axis, estimating).await?;
            }
            let on_update = &mut |so_far: &Sweep| host.tell(&News::Sweep(so_far.clone().into()));
            let (along, sampler) = ((axis, &values[..]), at(Phase::Comparing));
            Answer::Sweep(
                sweep(problem, along, &mut Field::new(&policies, worlds), sampler, host, on_update)
                    .await?
                    .into(),
            )
        }
        Request::Teach(request) => Answer::Teach(teach(request, problem, estimating).await?),
        Request::CampaignSetup { .. } => Answer::CampaignSetup(campaign_setup(problem)?.0),
        Request::Plan { worlds } => {
            let findings =
                |plan: &Plan| Box::new(PlanFindings::of(problem.network(), plan.clone()));
            let on_update = &mut |so_far: &Plan| host.tell(&News::Plan(findings(so_far)));
            let worlds = worlds.unwrap_or(USUAL_WORLDS);
            Answer::Plan(findings(
                &plan(problem, worlds, at(Phase::Comparing), host, on_update).await?,
            ))
        }
        Request::Campaign { mut ledger, action, advice, wants_report } => {
            let stored = stored.unwrap_or_default();
            if let Some(action) = action {
                ledger = ledger.after(action, advice.as_ref(), &stored, problem)?;
            }
            // The action may have changed a setting, and with it the graph.
            let settings = ledger.settings(&stored);
            let graph = store.graph(&settings)?;
            let problem =
                store.problem(&settings, Sampler::new(&graph, host, meter, Phase::Targets)).await?;
            let status = status(&problem, &ledger)?;
            let report = (wants_report == Some(true)).then(|| to_json(&status.report(&problem)));
            Answer::Campaign { status, ledger, settings, report }
        }
        Request::Advice { ledger } => {
            Answer::Advice(advise(problem, &ledger, at(Phase::Deciding)).await?)
        }
        Request::Worlds { lineup, first, count } => {
            let (contest, mut scores) =
                (store.contest(problem.setup(), lineup, estimating).await?, Vec::new());
            for world in first..first + count {
                scores.push(contest.play(world, estimating).await?);
            }
            Answer::Worlds(scores)
        }
        Request::Library(request) => {
            Answer::Library(answer_library(request, problem, estimating, host).await?)
        }
        Request::Exact {} => Answer::Exact(problem.exact()?),
        _ => unreachable!("answered already"),
    })
}
