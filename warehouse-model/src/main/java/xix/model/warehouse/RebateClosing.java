package xix.model.warehouse;

/**
 * The issuing of a quarter's rebate invoices, and of every earlier quarter's.
 *
 * @param quarter such as 2025Q1
 * @param publication the publication that closed it, which holds the claims as they were invoiced
 * @param invoiceDate an ISO date
 */
public record RebateClosing(String quarter, int publication, String invoiceDate) {}
