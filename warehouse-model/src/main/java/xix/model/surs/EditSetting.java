package xix.model.surs;

/** CMS publishes each NCCI table once for each of these. */
public enum EditSetting {
    PRACTITIONER,
    OUTPATIENT,
    EQUIPMENT
}
