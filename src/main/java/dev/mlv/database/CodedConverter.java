package dev.mlv.database;

import dev.mlv.common.Coded;
import jakarta.persistence.AttributeConverter;
import org.jspecify.annotations.Nullable;

/**
 * Stores an enum by its code. Each enum has a subclass marked {@code @Converter(autoApply = true)}.
 */
public abstract class CodedConverter<E extends Enum<E> & Coded>
    implements AttributeConverter<E, String> {
  private final Class<E> type;

  protected CodedConverter(Class<E> type) {
    this.type = type;
  }

  @Override
  public @Nullable String convertToDatabaseColumn(@Nullable E value) {
    return value == null ? null : value.code();
  }

  @Override
  public @Nullable E convertToEntityAttribute(@Nullable String code) {
    return code == null ? null : Coded.parse(type, code);
  }
}
