package xix.model.finance;

/** Who paid a third-party recovery, as the CMS-64.9A divides them. */
public enum RecoverySource {
    MEDICARE,
    HEALTH_INSURANCE,
    CASUALTY_INSURANCE,
    COOPERATIVE_AGREEMENT
}
