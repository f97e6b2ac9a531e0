package xix.sample.care;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import xix.sample.chance.Dice;
import xix.sample.drug.Formulary;
import xix.sample.drug.Product;
import xix.sample.member.Person;

/** What a member still has a supply of. Most fills are of another drug until it runs out, and a few come early. */
final class Cabinet {
    private static final double EARLY = 0.01;
    private static final int MOST_DRUGS = 40;

    private final Formulary formulary;
    private final Dice dice;
    private final Map<String, LocalDate> runsOut = new HashMap<>();
    private String memberId = "";

    Cabinet(Formulary formulary, Dice dice) {
        this.formulary = formulary;
        this.dice = dice;
    }

    /** Members come one after another. */
    Product fill(Occasion occasion, String drugClass) {
        Person person = occasion.person();
        if (!person.identity().memberId().equals(memberId)) {
            memberId = person.identity().memberId();
            runsOut.clear();
        }
        Product product = formulary.usual(person, drugClass);
        Integer daysSupply = product.drugClass().daysSupply();
        if (daysSupply == null || occasion.isShopping() || dice.chance(EARLY)) {
            return product;
        }
        for (int place = 1;
                place < MOST_DRUGS
                        && runsOut.getOrDefault(product.ndc(), LocalDate.MIN).isAfter(occasion.day());
                place++) {
            product = formulary.further(person, drugClass, place);
        }
        runsOut.put(product.ndc(), occasion.day().plusDays(daysSupply));
        return product;
    }
}
