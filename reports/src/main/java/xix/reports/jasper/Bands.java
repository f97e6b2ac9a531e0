package xix.reports.jasper;

import java.awt.Color;
import java.util.List;
import net.sf.jasperreports.engine.JRExpression;
import net.sf.jasperreports.engine.design.JRDesignBand;
import net.sf.jasperreports.engine.design.JRDesignTextField;
import net.sf.jasperreports.engine.type.ModeEnum;
import net.sf.jasperreports.engine.type.PositionTypeEnum;
import net.sf.jasperreports.engine.type.SplitTypeEnum;
import net.sf.jasperreports.engine.type.StretchTypeEnum;
import net.sf.jasperreports.engine.type.TextAdjustEnum;

/** The pieces of a page. Every text grows to hold what it is given. */
final class Bands {
    static final int LINE_HEIGHT = 14;

    private Bands() {}

    /** A band that moves to the next page rather than split, unless no page could hold it. */
    static JRDesignBand band(List<JRDesignTextField> texts, int spaceBelow) {
        JRDesignBand band = new JRDesignBand();
        band.setSplitType(SplitTypeEnum.PREVENT);
        texts.forEach(band::addElement);
        band.setHeight(
                texts.stream().mapToInt(text -> text.getY() + text.getHeight()).reduce(0, Math::max) + spaceBelow);
        return band;
    }

    /** The texts, one under another. */
    static List<JRDesignTextField> stacked(List<JRDesignTextField> texts, int top) {
        int next = top;
        for (JRDesignTextField text : texts) {
            text.setY(next);
            text.setPositionType(PositionTypeEnum.FLOAT);
            next += text.getHeight();
        }
        return texts;
    }

    static JRDesignTextField text(JRExpression value, int left, int width) {
        JRDesignTextField text = new JRDesignTextField();
        text.setExpression(value);
        text.setX(left);
        text.setWidth(width);
        text.setHeight(LINE_HEIGHT);
        text.setFontName(Typeface.NAME);
        text.setFontSize(Typeface.SIZE);
        text.setBlankWhenNull(true);
        text.setTextAdjust(TextAdjustEnum.STRETCH_HEIGHT);
        text.getLineBox().setTopPadding(2);
        text.getLineBox().setBottomPadding(2);
        text.getLineBox().setLeftPadding(PageGrid.PADDING);
        text.getLineBox().setRightPadding(PageGrid.PADDING);
        return text;
    }

    /** A text that is as tall as the tallest in its row. */
    static JRDesignTextField cell(JRExpression value, int left, int width) {
        JRDesignTextField cell = text(value, left, width);
        cell.setStretchType(StretchTypeEnum.ELEMENT_GROUP_HEIGHT);
        return cell;
    }

    static void shade(JRDesignTextField text, Color color) {
        text.setMode(ModeEnum.OPAQUE);
        text.setBackcolor(color);
    }
}
