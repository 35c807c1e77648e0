package dev.satisfier.benchmarks.peers;

import dev.satisfier.Mismatch;
import java.util.ArrayList;
import java.util.List;

/** Satisfier's {@code exec}. */
class SatisfierPeer implements Peer {
  @Override
  public Object checkOrder(Object order) {
    return Records_OrderSatisfier.exec((Records.Order) order);
  }

  @Override
  public Object checkShipment(Object shipment) {
    return Records_ShipmentSatisfier.exec((Records.Shipment) shipment);
  }

  @Override
  public Object checkFlat(Object flat) {
    return Records_FlatSatisfier.exec((Records.Flat) flat);
  }

  @Override
  public Object checkEvent(Object event) {
    return Records_EventSatisfier.exec((Records.Event) event);
  }

  /** Also words each fault of an order, which some peers always do. */
  static final class Worded extends SatisfierPeer {
    @Override
    public Object checkOrder(Object order) {
      List<String> lines = new ArrayList<>();
      for (Mismatch mismatch : Records_OrderSatisfier.exec((Records.Order) order).mismatches()) {
        lines.add(mismatch.path() + " " + mismatch.message());
      }
      return lines;
    }
  }

  /** Satisfier's {@code test}. */
  static final class Test implements Peer {
    @Override
    public Object checkOrder(Object order) {
      return Records_OrderSatisfier.test((Records.Order) order);
    }

    @Override
    public Object checkShipment(Object shipment) {
      return Records_ShipmentSatisfier.test((Records.Shipment) shipment);
    }

    @Override
    public Object checkFlat(Object flat) {
      return Records_FlatSatisfier.test((Records.Flat) flat);
    }

    @Override
    public Object checkEvent(Object event) {
      return Records_EventSatisfier.test((Records.Event) event);
    }
  }
}
