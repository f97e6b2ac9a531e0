package xix.model.period;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;

/** A calendar quarter, written {@code 2025Q1}. */
public record Quarter(int year, int number) implements Comparable<Quarter>, Serializable {
    public Quarter {
        if (number < 1 || number > 4) {
            throw new IllegalArgumentException("A year has no quarter " + number);
        }
    }

    public static Quarter of(LocalDate day) {
        return new Quarter(day.getYear(), (day.getMonthValue() + 2) / 3);
    }

    public static Quarter parse(String text) {
        if (text.length() != 6 || text.charAt(4) != 'Q') {
            throw new IllegalArgumentException(text + " is not a quarter");
        }
        return new Quarter(Integer.parseInt(text, 0, 4, 10), text.charAt(5) - '0');
    }

    /** The quarters from one to another, both included. */
    public static List<Quarter> range(Quarter first, Quarter last) {
        return IntStream.rangeClosed(0, last.since(first)).mapToObj(first::plus).toList();
    }

    public LocalDate firstDay() {
        return LocalDate.of(year, number * 3 - 2, 1);
    }

    public LocalDate lastDay() {
        return YearMonth.of(year, number * 3).atEndOfMonth();
    }

    public Quarter plus(int quarters) {
        int index = year * 4 + number - 1 + quarters;
        return new Quarter(index / 4, index % 4 + 1);
    }

    /** How many quarters this one is after another. */
    public int since(Quarter earlier) {
        return (year - earlier.year) * 4 + number - earlier.number;
    }

    /** The federal fiscal year, which starts on 1 October of the year before. */
    public int federalFiscalYear() {
        return plus(1).year;
    }

    /** This quarter as the federal forms name it, such as {@code FFY2025Q2} for {@code 2025Q1}. */
    public String federalName() {
        return "FFY" + plus(1);
    }

    @Override
    public int compareTo(Quarter other) {
        return since(other);
    }

    @Override
    public String toString() {
        return year + "Q" + number;
    }
}
