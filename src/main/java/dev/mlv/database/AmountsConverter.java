package dev.mlv.database;

import dev.mlv.common.Amounts;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.hibernate.annotations.Immutable;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Stores amounts as a JSON object, with each quantity as a string under its asset's code. */
@Converter
@Immutable
public final class AmountsConverter implements AttributeConverter<Amounts, String> {
  private static final TypeReference<TreeMap<String, BigDecimal>> BY_CODE =
      new TypeReference<>() {};

  public static String toJson(Amounts amounts) {
    Map<String, String> byCode = new TreeMap<>();
    amounts
        .quantities()
        .forEach((asset, quantity) -> byCode.put(asset.code(), quantity.toPlainString()));
    return JsonMapper.shared().writeValueAsString(byCode);
  }

  public static Amounts fromJson(String json) {
    return json.equals("{}")
        ? Amounts.NONE
        : Amounts.ofCodes(JsonMapper.shared().readValue(json, BY_CODE));
  }

  @Override
  public String convertToDatabaseColumn(Amounts amounts) {
    return toJson(amounts);
  }

  @Override
  public Amounts convertToEntityAttribute(String json) {
    return fromJson(json);
  }
}
