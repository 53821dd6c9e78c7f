package dev.mlv.custody.cash;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import java.time.LocalDate;

/** Cash that went from one bank or broker to another. */
public record CashTransfer(
    String id,
    @JsonIgnore long serial,
    String fromAccount,
    String toAccount,
    String currency,
    BigDecimal amount,
    LocalDate valueDate,
    String reference) {}
