package dev.mlv.portfolio.broker;

import dev.mlv.controls.Settings;
import dev.mlv.market.MarketData;
import dev.mlv.market.TradingCalendar;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class BrokerConfiguration {
  @Bean
  Broker broker(MarketData market, TradingCalendar calendar, Settings settings) {
    return new SimulatedBroker(market, calendar, settings);
  }
}
