package xix.sample.drug;

import java.math.BigDecimal;

/** An invented drug. Its popularity is relative to the others of its class. */
public record Product(String ndc, String name, DrugClass drugClass, double unitPrice, double popularity) {
    public BigDecimal quantity(int billingUnits) {
        return drugClass.factor().multiply(BigDecimal.valueOf(billingUnits));
    }
}
