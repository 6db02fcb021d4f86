package numbers;

import com.fasterxml.jackson.annotation.*;
import java.math.*;
import java.util.*;

class Root { public double a, b, c, d, e; public Double f, g; public float h, i; public Float j; public BigDecimal k, l, m; public BigInteger n; public short o; public byte p; public char q; public Character r;
    public int[] ints; public double[] doubles; public List<Double> boxed; public Map<String, Double> rates; public Map<Integer, String> byNumber; public Map<Long, List<Float>> nested; public UUID uuid; public char[] letters; public byte[] bytes; public Zero zero; public Object any; public Number number; }
@JsonInclude(JsonInclude.Include.NON_DEFAULT) class Zero { public int count; public boolean on; public String text; public double rate; public Integer boxed; public List<String> tags; public int limit = 7; }
