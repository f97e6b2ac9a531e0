package xix.etl.parquet;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import xix.etl.value.LostValue;

/** Parquet's typed values, as the text that a delimited file would hold. */
final class ParquetValues {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    /** From here on, a 32-bit float cannot tell one cent from the next. */
    private static final float FIRST_INEXACT_FLOAT = 0x1p17f;
    /** From here on, a double cannot tell one identifier from the next. */
    private static final double FIRST_INEXACT_DOUBLE = 0x1p53;

    private ParquetValues() {}

    static List<String> cells(Group row) {
        return IntStream.range(0, row.getType().getFieldCount())
                .mapToObj(field -> cell(row, field))
                .toList();
    }

    static boolean isInstant(Type type) {
        return type.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation timestamp
                ? timestamp.isAdjustedToUTC()
                : type.isPrimitive() && type.asPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.INT96;
    }

    /** A list, however it is nested, becomes its values with spaces between them. */
    private static String cell(Group group, int field) {
        int count = group.getFieldRepetitionCount(field);
        return count == 1
                ? value(group, field, 0)
                : spaced(IntStream.range(0, count).mapToObj(index -> value(group, field, index)));
    }

    private static String value(Group group, int field, int index) {
        Type type = group.getType().getType(field);
        if (!type.isPrimitive()) {
            return spaced(cells(group.getGroup(field, index)).stream());
        }
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        boolean isUnsigned = meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned();
        return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
            case BOOLEAN -> String.valueOf(group.getBoolean(field, index));
            case INT32 ->
                isUnsigned
                        ? Integer.toUnsignedString(group.getInteger(field, index))
                        : whole(group.getInteger(field, index), meaning);
            case INT64 ->
                isUnsigned
                        ? Long.toUnsignedString(group.getLong(field, index))
                        : whole(group.getLong(field, index), meaning);
            case INT96 ->
                day(group.getInt96(field, index)
                                .toByteBuffer()
                                .slice()
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .getInt(Long.BYTES)
                        - JULIAN_DAY_OF_1970);
            case FLOAT -> floating(Float.toString(group.getFloat(field, index)), FIRST_INEXACT_FLOAT);
            case DOUBLE -> floating(Double.toString(group.getDouble(field, index)), FIRST_INEXACT_DOUBLE);
            case BINARY, FIXED_LEN_BYTE_ARRAY -> bytes(group.getBinary(field, index), meaning);
        };
    }

    private static String whole(long value, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return plain(BigDecimal.valueOf(value, decimal.getScale()));
        }
        if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
            TimeUnit unit = switch (timestamp.getUnit()) {
                case MILLIS -> TimeUnit.MILLISECONDS;
                case MICROS -> TimeUnit.MICROSECONDS;
                case NANOS -> TimeUnit.NANOSECONDS;
            };
            return day(Math.floorDiv(value, unit.convert(Duration.ofDays(1))));
        }
        return meaning instanceof DateLogicalTypeAnnotation ? day(value) : String.valueOf(value);
    }

    private static String bytes(Binary value, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return plain(new BigDecimal(new BigInteger(value.getBytes()), decimal.getScale()));
        }
        if (meaning instanceof UUIDLogicalTypeAnnotation) {
            ByteBuffer halves = value.toByteBuffer();
            return new UUID(halves.getLong(), halves.getLong()).toString();
        }
        return value.toStringUsingUTF8();
    }

    private static String floating(String shortest, double firstInexact) {
        if (shortest.equals("NaN")) {
            return shortest;
        }
        return Math.abs(Double.parseDouble(shortest)) >= firstInexact
                ? LostValue.INEXACT
                : plain(new BigDecimal(shortest));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static String day(long sinceEpoch) {
        return LocalDate.ofEpochDay(sinceEpoch).toString();
    }

    private static String spaced(Stream<String> values) {
        return values.filter(value -> !value.isEmpty()).collect(joining(" "));
    }
}
