package app.tiffin.statement.value;

/** What a word in a header can mean. The words are in {@code headers.txt}. */
public enum HeaderTerm {
    TRANSACTION_DATE,
    /** When the record was made: the transaction's day at a bank, but not in an app that has a date as well. */
    CREATED,
    DATE,
    POSTED_DATE,
    VALUE_DATE,
    /** A date that is not the transaction's, such as a due date. */
    OTHER_DATE,
    AMOUNT,
    /** A word that names the amount only when nothing better does, such as "total". */
    SUM,
    GROSS,
    NET,
    /** In the account's own currency. */
    BILLED,
    FOREIGN,
    RATE,
    FEE,
    DEBIT,
    CREDIT,
    DIRECTION,
    BALANCE,
    CURRENCY,
    COUNTERPARTY,
    PAYEE,
    PAYER,
    MERCHANT,
    NAME,
    DESCRIPTION,
    ORIGINAL_DESCRIPTION,
    DETAILS,
    TYPE,
    NOTES,
    CATEGORY,
    /** What a budgeting app files its categories under. */
    CATEGORY_GROUP,
    TAGS,
    MERCHANT_CODE,
    ACCOUNT,
    /** The holder's or the other party's. */
    ACCOUNT_NUMBER,
    STATUS,
    /** A word of card statements. */
    CARD,
    /** Known, and of no use: a number, an address, a time of day. */
    OTHER
}
