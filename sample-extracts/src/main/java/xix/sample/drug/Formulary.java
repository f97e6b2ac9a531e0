package xix.sample.drug;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import xix.model.period.Quarter;
import xix.model.rebate.Labeler;
import xix.model.rebate.RebateRate;
import xix.model.rebate.UnitConversion;
import xix.sample.StateShape;
import xix.sample.chance.Dice;
import xix.sample.chance.Weighted;
import xix.sample.member.Person;
import xix.sample.policy.Prices;

/** Invented labelers and their drugs, with the gaps that a real rebate program has to report. */
public final class Formulary {
    private static final int MOST_LABELERS = 600;
    private static final int FEWEST_LABELERS = 30;
    private static final int FEWEST_PRODUCTS_IN_CLASS = 3;
    private static final int FIRST_LABELER_CODE = 99_001;
    private static final LocalDate FIRST_AGREEMENT = LocalDate.of(1991, 1, 1);
    private static final double MISSING_RATE = 0.01;
    private static final double ZERO_RATE = 0.02;
    private static final double OFFSET_SHARE = 0.04;

    private final List<Labeler> labelers = new ArrayList<>();
    private final List<Product> products = new ArrayList<>();
    private final Map<String, Weighted<Product>> byClass = new HashMap<>();

    public Formulary(StateShape shape, Dice dice) {
        int count = Math.min(MOST_LABELERS, shape.scaled(MOST_LABELERS, FEWEST_LABELERS));
        LocalDate lapse = shape.quarters()
                .get((shape.quarters().size() - 1) * 2 / 3)
                .firstDay()
                .minusDays(1);
        for (int i = 0; i < count; i++) {
            labelers.add(new Labeler(
                    Integer.toString(FIRST_LABELER_CODE + i),
                    "Sample Labeler " + (i + 1),
                    FIRST_AGREEMENT,
                    i == count - 1 ? lapse : null));
        }
        for (DrugClass drugClass : DrugClass.all()) {
            int first = products.size();
            for (int i = 0; i < Math.max(FEWEST_PRODUCTS_IN_CLASS, drugClass.products() * count); i++) {
                products.add(invent(drugClass, dice));
            }
            byClass.put(drugClass.key(), new Weighted<>(products.subList(first, products.size()), Product::popularity));
        }
    }

    /** The last one's agreement lapses about two thirds of the way through, and its drugs are still dispensed. */
    public List<Labeler> labelers() {
        return List.copyOf(labelers);
    }

    public List<Product> products() {
        return List.copyOf(products);
    }

    /** The first drug that practitioners give has no conversion. */
    public List<UnitConversion> conversions() {
        return products.stream()
                .filter(product -> product.drugClass().procedureCode() != null)
                .skip(1)
                .map(product -> new UnitConversion(
                        requireNonNull(product.drugClass().procedureCode()),
                        product.ndc(),
                        product.drugClass().factor()))
                .toList();
    }

    public List<RebateRate> rates(Quarter quarter, Dice dice) {
        List<RebateRate> rates = new ArrayList<>();
        for (Product product : products) {
            if (!dice.chance(MISSING_RATE)) {
                double usual = product.unitPrice() * product.drugClass().rebate() * Prices.level(quarter.year());
                double amount = dice.chance(ZERO_RATE) ? 0 : usual * dice.within(0.96, 1.04);
                rates.add(new RebateRate(
                        product.ndc(), quarter, sixPlaces(amount), sixPlaces(amount * OFFSET_SHARE), product.name()));
            }
        }
        return rates;
    }

    /** Every second brand has a supplemental agreement. */
    Set<String> preferredBrands() {
        List<Product> brands = products.stream()
                .filter(product -> product.drugClass().key().equals("brand"))
                .toList();
        return IntStream.range(0, brands.size())
                .filter(index -> index % 2 == 0)
                .mapToObj(index -> brands.get(index).ndc())
                .collect(toSet());
    }

    public Product usual(Person person, String drugClass) {
        return requireNonNull(byClass.get(drugClass), drugClass).at(person.habit(drugClass));
    }

    /** The member's further drugs of the class, from 1. */
    public Product further(Person person, String drugClass, int place) {
        return requireNonNull(byClass.get(drugClass), drugClass).at(person.habit(drugClass + place));
    }

    private Product invent(DrugClass drugClass, Dice dice) {
        int number = products.size() + 1;
        String labeler = labelers.get(products.size() % labelers.size()).labelerCode();
        return new Product(
                String.format(Locale.ROOT, "%s%04d01", labeler, number),
                "Sample " + drugClass.name() + " " + number,
                drugClass,
                drugClass.unitPrice() * dice.within(0.7, 1.3),
                dice.skewed(1));
    }

    private static BigDecimal sixPlaces(double amount) {
        return BigDecimal.valueOf(Math.round(amount * 1_000_000), 6);
    }
}
