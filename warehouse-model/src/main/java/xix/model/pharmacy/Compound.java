package xix.model.pharmacy;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import xix.model.table.Means;

/** The ingredients of a compound. Each column lists them in the same order, and is blank for any other drug. */
public record Compound(
        @Means("A compound's NDCs, separated by spaces") String ingredientNdcs,
        @Means("The quantity of each") String ingredientQuantities,
        @Means("The cost of each, as billed") String ingredientCosts,

        @Means("For each, Y if it was bought at the 340B price")
        String ingredient340bMarks) {
    public record Ingredient(String ndc, BigDecimal quantity, BigDecimal cost, boolean is340b) {}

    public static Compound of(List<Ingredient> ingredients) {
        return new Compound(
                SpacedList.of(ingredients, Ingredient::ndc),
                SpacedList.of(ingredients, ingredient -> ingredient.quantity().toPlainString()),
                SpacedList.of(ingredients, ingredient -> ingredient.cost().toPlainString()),
                SpacedList.of(ingredients, ingredient -> ingredient.is340b() ? "Y" : "N"));
    }

    public List<Ingredient> ingredients() {
        List<String> ndcs = SpacedList.items(ingredientNdcs);
        List<String> quantities = SpacedList.items(ingredientQuantities);
        List<String> costs = SpacedList.items(ingredientCosts);
        List<String> marks = SpacedList.items(ingredient340bMarks);
        return IntStream.range(0, ndcs.size())
                .mapToObj(i -> new Ingredient(
                        ndcs.get(i),
                        new BigDecimal(quantities.get(i)),
                        new BigDecimal(costs.get(i)),
                        marks.get(i).equals("Y")))
                .toList();
    }
}
