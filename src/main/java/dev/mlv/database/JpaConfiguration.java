package dev.mlv.database;

import org.hibernate.cfg.AvailableSettings;
import org.springframework.boot.hibernate.autoconfigure.HibernatePropertiesCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.jdbc.support.SQLExceptionSubclassTranslator;
import org.springframework.jdbc.support.SQLExceptionTranslator;

/** Services begin the transactions, so a single read pays for no begin and commit. */
@Configuration(proxyBeanMethods = false)
@EnableJpaRepositories(
    basePackages = "dev.mlv",
    repositoryBaseClass = JpaEntityRepository.class,
    enableDefaultTransactions = false)
class JpaConfiguration {
  @Bean
  HibernatePropertiesCustomizer microsecondInstants() {
    return properties -> properties.put(AvailableSettings.INTERCEPTOR, new MicrosecondInstants());
  }

  /** An error of the database is the same exception through a repository as through plain SQL. */
  @Bean
  SQLExceptionTranslator sqlExceptionTranslator() {
    return new SQLExceptionSubclassTranslator();
  }
}
