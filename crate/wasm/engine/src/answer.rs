//! Turns each request into a call of the core.

use crate::crew::CrewHost;
use crate::protocol::{Answer, News, Question, Request};
use crate::store::Store;
use crate::teach::teach;
use seedwise::internal::{self as core, Meter, Sampler, Stage};
use seedwise::{Comparison, Error, Result};

pub async fn answer(question: Question, store: &mut Store, host: &CrewHost<'_>) -> Result<Answer> {
    let Question { setup, request } = question;
    match request {
        Request::Examples {} => return Ok(Answer::Examples(core::EXAMPLES.to_vec())),
        Request::Example { id, nodes, seed } => {
            return core::example(&id, nodes, seed).map(Answer::Example);
        }
        _ => {}
    }
    let (graph, meter) = (store.graph(setup.probability, setup.seed)?, Meter::default());
    let at = |stage| Sampler::new(&graph, host, &meter, stage);
    let problem = store.problem(&setup, at(Stage::Targets)).await?;
    let (policy, estimating) = (problem.policy(), at(Stage::Estimating));
    let run = async |on_step: &mut dyn FnMut(core::Step)| {
        core::run(&problem, policy, setup.world, at(Stage::Deciding), on_step).await
    };
    Ok(match request {
        Request::Examples {} | Request::Example { .. } => unreachable!("answered without a graph"),
        Request::Problem {} => Answer::Problem(core::overview(&problem, estimating).await?),
        Request::Forecast { policies, worlds } => {
            Answer::Forecast(core::forecast(&problem, &policies, worlds, estimating).await?)
        }
        Request::Run {} => {
            let outcome = run(&mut |step| host.add_step(step)).await?;
            let steps = host.take_steps();
            store.keep_trace(&setup, steps.clone());
            Answer::Run { policy, outcome, steps }
        }
        Request::Baseline {} => {
            let set = match store.fixed_set.take() {
                Some((accuracy, set)) if accuracy == setup.accuracy => set,
                _ => core::fixed_set(&problem, estimating).await?,
            };
            store.fixed_set = Some((setup.accuracy, set.clone()));
            Answer::Baseline { outcome: set.score(&problem), set }
        }
        Request::ReverseSets { step, count } => {
            if store.trace(&setup).is_none() {
                let mut steps = Vec::new();
                run(&mut |step| steps.push(step)).await?;
                store.keep_trace(&setup, steps);
            }
            let steps = store.trace(&setup).and_then(|steps| steps.get(..=step));
            let steps = steps.ok_or(Error::Invalid("the run has no such step".into()))?;
            Answer::ReverseSets(core::reverse_sets(&problem, policy, steps, count)?)
        }
        Request::Compare { policies, worlds } => {
            let on_update = &mut |so_far: Comparison| host.tell(&News::Compare(so_far.into()));
            let sampler = at(Stage::Comparing);
            Answer::Compare(
                core::compare(&problem, &policies, worlds, sampler, on_update).await?.into(),
            )
        }
        Request::Sweep { axis, values, policies, worlds } => {
            let on_update =
                &mut |so_far: &core::Sweep| host.tell(&News::Sweep(so_far.clone().into()));
            let (along, sampler) = ((axis, &values[..]), at(Stage::Comparing));
            Answer::Sweep(
                core::sweep(&problem, along, &policies, worlds, sampler, on_update).await?.into(),
            )
        }
        Request::Teach(request) => Answer::Teach(teach(request, &problem, estimating).await?),
        Request::CampaignSetup { value } => {
            Answer::CampaignSetup(core::campaign_setup(&problem, value)?)
        }
        Request::Campaign { mut ledger, action, advice } => {
            if let Some(action) = action {
                ledger.record(&problem, action, advice.as_ref())?;
            }
            Answer::Campaign { status: core::status(&problem, &ledger)?, ledger }
        }
        Request::Advice { ledger } => {
            Answer::Advice(core::advise(&problem, &ledger, at(Stage::Deciding)).await?)
        }
        Request::Exact {} => Answer::Exact(core::analyse(&problem)?),
    })
}
