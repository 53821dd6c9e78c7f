package dev.mlv.trading.brokers;

import dev.mlv.controls.Settings;
import dev.mlv.marketdata.MarketData;
import dev.mlv.marketdata.TradingCalendar;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class BrokerConfiguration {
  @Bean
  Broker broker(
      BrokerProperties properties, MarketData market, TradingCalendar calendar, Settings settings) {
    return switch (properties.kind()) {
      case SIMULATED -> new SimulatedBroker(market, calendar, settings);
      case ALPACA -> new AlpacaBroker(new AlpacaClient(properties.alpaca()), market);
      case MANUAL -> new ManualBroker();
    };
  }
}
