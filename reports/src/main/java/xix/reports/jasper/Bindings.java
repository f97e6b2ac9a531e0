package xix.reports.jasper;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.sf.jasperreports.engine.JRDataSource;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRField;
import net.sf.jasperreports.engine.design.JRDesignExpression;
import net.sf.jasperreports.engine.design.JRDesignField;
import net.sf.jasperreports.engine.design.JRDesignParameter;
import net.sf.jasperreports.engine.design.JasperDesign;

/**
 * Gives each value that a design prints a field or parameter of its own. JasperReports evaluates an expression that is
 * only a name without compiling Java, and users' text never becomes part of an expression.
 */
final class Bindings {
    private final JasperDesign design;
    private final Map<String, Function<Entry, ?>> fields = new HashMap<>();
    private final Map<String, Object> constants = new HashMap<>();

    Bindings(JasperDesign design) {
        this.design = design;
    }

    <T> JRDesignExpression field(Class<T> type, Function<Entry, T> value) throws JRException {
        JRDesignField field = new JRDesignField();
        field.setName("field" + fields.size());
        field.setValueClass(type);
        design.addField(field);
        fields.put(field.getName(), value);
        return new JRDesignExpression("$F{" + field.getName() + "}");
    }

    JRDesignExpression constant(String text) throws JRException {
        return constant(String.class, text);
    }

    <T> JRDesignExpression constant(Class<T> type, T value) throws JRException {
        JRDesignParameter parameter = new JRDesignParameter();
        parameter.setName("constant" + constants.size());
        parameter.setValueClass(type);
        design.addParameter(parameter);
        constants.put(parameter.getName(), value);
        return new JRDesignExpression("$P{" + parameter.getName() + "}");
    }

    Map<String, ?> constants() {
        return Map.copyOf(constants);
    }

    JRDataSource source(List<Entry> entries) {
        return new JRDataSource() {
            private int index = -1;

            @Override
            public boolean next() {
                index++;
                return index < entries.size();
            }

            @Override
            public Object getFieldValue(JRField field) {
                return requireNonNull(fields.get(field.getName())).apply(entries.get(index));
            }
        };
    }
}
