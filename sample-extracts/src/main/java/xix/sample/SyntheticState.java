package xix.sample;

import java.util.List;
import xix.model.provider.Provider;
import xix.sample.care.Billing;
import xix.sample.care.Care;
import xix.sample.chance.Dice;
import xix.sample.drug.Formulary;
import xix.sample.member.Population;
import xix.sample.payment.ClaimsSystem;
import xix.sample.payment.Premiums;
import xix.sample.policy.StatePlan;
import xix.sample.provider.Network;

/** A made-up Medicaid program, shaped on North Dakota's. It keeps providers and drugs in memory, and one member. */
public final class SyntheticState {
    private final StateShape shape;

    private SyntheticState(StateShape shape) {
        this.shape = shape;
    }

    public static SyntheticState of(StateShape shape) {
        return new SyntheticState(shape);
    }

    public StateSummary generate(StateSink sink) {
        Dice dice = new Dice(shape.seed());
        StatePlan.aidCategories().forEach(sink::aidCategory);
        StatePlan.serviceCategories().forEach(sink::serviceCategory);
        StatePlan.matchRates(shape.quarters()).forEach(sink::matchRate);

        Formulary formulary = new Formulary(shape, dice.split());
        formulary.labelers().forEach(sink::labeler);
        formulary.conversions().forEach(sink::unitConversion);
        Dice rebates = dice.split();
        shape.quarters().forEach(quarter -> formulary.rates(quarter, rebates).forEach(sink::rebateRate));

        Network network = new Network(shape, dice.split());
        List<Provider> providers = network.providers();
        providers.forEach(sink::provider);

        Care care = new Care(shape, new Billing(network, formulary, dice.split()), dice.split());
        ClaimsSystem claims = new ClaimsSystem(shape, dice.split(), sink::claim);
        Premiums premiums = new Premiums(shape, sink::capitation);
        long members = new Population(shape, dice.split()).forEach(person -> {
            sink.member(person.identity());
            person.enrollments().forEach(enrollment -> sink.span(enrollment.span()));
            premiums.payFor(person);
            care.give(person, claims::adjudicate);
        });
        return new StateSummary(
                claims.versions(),
                claims.lines(),
                members,
                providers.size(),
                premiums.payments(),
                network.conspicuous());
    }
}
