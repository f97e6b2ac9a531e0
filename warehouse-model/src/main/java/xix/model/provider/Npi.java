package xix.model.provider;

/** The National Provider Identifier's check digit: Luhn's formula over the number prefixed with 80840. */
public final class Npi {
    private static final int PREFIX_SUM = 24;

    private Npi() {}

    public static boolean hasCorrectCheckDigit(String tenDigits) {
        return withCheckDigit(tenDigits.substring(0, 9)).equals(tenDigits);
    }

    public static String withCheckDigit(String nineDigits) {
        int sum = PREFIX_SUM;
        for (int i = 0; i < 9; i++) {
            int digit = (nineDigits.charAt(i) - '0') * (i % 2 == 0 ? 2 : 1);
            sum += digit / 10 + digit % 10;
        }
        return nineDigits + (10 - sum % 10) % 10;
    }
}
