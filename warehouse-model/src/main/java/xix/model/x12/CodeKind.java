package xix.model.x12;

/** What a code on a claim stands for. A list's ICD-10 qualifier is its ICD-9 qualifier with a letter before it. */
public enum CodeKind {
    PRINCIPAL_DIAGNOSIS,
    OTHER_DIAGNOSIS,
    EXTERNAL_CAUSE,
    ADMITTING_DIAGNOSIS,
    REASON_FOR_VISIT,
    PRINCIPAL_PROCEDURE,
    OTHER_PROCEDURE,
    DRG,
    VALUE,
    CONDITION,
    OCCURRENCE,
    OCCURRENCE_SPAN,
    TREATMENT,
    TOOTH,
    REMARK,
    UNKNOWN;

    public static CodeKind of(String qualifier) {
        return switch (qualifier) {
            case "ABK", "BK" -> PRINCIPAL_DIAGNOSIS;
            case "ABF", "BF" -> OTHER_DIAGNOSIS;
            case "ABN", "BN" -> EXTERNAL_CAUSE;
            case "ABJ", "BJ" -> ADMITTING_DIAGNOSIS;
            case "APR", "PR" -> REASON_FOR_VISIT;
            case "BBR", "BR", "CAH", "BP" -> PRINCIPAL_PROCEDURE;
            case "BBQ", "BQ", "BO" -> OTHER_PROCEDURE;
            case "DR" -> DRG;
            case "BE" -> VALUE;
            case "BG" -> CONDITION;
            case "BH" -> OCCURRENCE;
            case "BI" -> OCCURRENCE_SPAN;
            case "TC" -> TREATMENT;
            case "JP", "JO" -> TOOTH;
            case "HE", "RX" -> REMARK;
            default -> UNKNOWN;
        };
    }

    public boolean isDiagnosis() {
        return compareTo(REASON_FOR_VISIT) <= 0;
    }
}
