package xix.model.warehouse;

import java.math.BigDecimal;

/**
 * The closing of a quarter's federal reports, and of every earlier quarter's.
 *
 * @param quarter such as 2025Q1
 * @param publication the publication that closed it, which holds everything as it was filed
 * @param heldAccepted the net dollars that were held, and accepted as such
 */
public record Closing(String quarter, int publication, BigDecimal heldAccepted) {}
