package xix.reports.jasper;

import java.awt.Color;
import net.sf.jasperreports.engine.type.HorizontalTextAlignEnum;
import xix.reports.result.ValueFormat;

/** The look that PDF and Excel share. */
final class HouseStyle {
    static final Color ACCENT = new Color(0x1A, 0x44, 0x80);
    static final Color TINT = new Color(0xE7, 0xEC, 0xF3);
    static final Color RULE = new Color(0xC9, 0xCE, 0xD6);
    static final Color QUIET = new Color(0x45, 0x4B, 0x54);
    static final Color FAINT = new Color(0x76, 0x7B, 0x84);

    private HouseStyle() {}

    static HorizontalTextAlignEnum alignment(ValueFormat format) {
        return format.isNumeric() ? HorizontalTextAlignEnum.RIGHT : HorizontalTextAlignEnum.LEFT;
    }
}
