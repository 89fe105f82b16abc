// The kernels of internal/stage/kernels.go, on vectors.

LANES_INLINE void block_parts(const stage_BlockPolynomial *p, lanes u, lanes *even, lanes *odd) {
    lanes square = MUL(u, u);
    *even = ALL(p->Even.at[stage_BlockPairs]), *odd = ALL(p->Odd.at[stage_BlockPairs - 1]);
    _Pragma("GCC unroll 8") for (int i = stage_BlockPairs - 1; i > 0; i--) {
        *even = FMA(*even, square, ALL(p->Even.at[i]));
        *odd = FMA(*odd, square, ALL(p->Odd.at[i - 1]));
    }
    *even = FMA(*even, square, ALL(p->Even.at[0]));
}

LANES_INLINE void write_block(stage_BlockPolynomial p, double *at, int64_t n, double first, double step, int64_t ahead, bool paired) {
    lanes u = FMA(lanes_numbers(), ALL(step), ALL(first)), even, odd;
    for (int64_t i = 0; i < n; i += lanes_WIDTH) {
        block_parts(&p, u, &even, &odd);
        lanes_store(at + i, ADD(FMA(u, odd, even), ALL(p.Center)));
        lanes_prefetch(at + i, ahead);
        if (paired) {
            lanes_store(at - i - lanes_WIDTH, lanes_reversed(ADD(FNMA(u, odd, even), ALL(p.Center))));
            lanes_prefetch(at - i - lanes_WIDTH, ahead);
        }
        u = ADD(u, ALL(lanes_WIDTH * step));
    }
}

VECTOR_FUNCTION stage_WriteRun_vector(const stage_BlockPolynomial *p, double_slice values, int64_t from, int64_t n, double first, double step, int64_t ahead) {
    write_block(*p, values.at + from, n, first, step, ahead, false);
}

VECTOR_FUNCTION stage_WritePairs_vector(const stage_BlockPolynomial *p, double_slice values, int64_t from, int64_t n, double first, double step, int64_t ahead) {
    write_block(*p, values.at + from, n, first, step, ahead, true);
}

VECTOR_FUNCTION stage_Combine_vector(double_x2_slice weights, double_x8_slice rows, double_x8 *first, double_x8 *second) {
    for (int64_t lane = 0; lane < stage_Lanes; lane += lanes_WIDTH) {
        lanes first_even = ALL(0), first_odd = ALL(0), second_even = ALL(0), second_odd = ALL(0);
        for (int64_t i = 0; i < rows.len; i += 2) {
            lanes even = lanes_load(&rows.at[i].at[lane]), odd = lanes_load(&rows.at[i + 1].at[lane]);
            first_even = FMA(ALL(weights.at[i].at[0]), even, first_even);
            first_odd = FMA(ALL(weights.at[i + 1].at[0]), odd, first_odd);
            second_even = FMA(ALL(weights.at[i].at[1]), even, second_even);
            second_odd = FMA(ALL(weights.at[i + 1].at[1]), odd, second_odd);
        }
        lanes_store(&first->at[lane], ADD(first_even, first_odd));
        lanes_store(&second->at[lane], ADD(second_even, second_odd));
    }
}

VECTOR_FUNCTION stage_Interleave_vector(double_slice values, int64_t at, int64_t stride, double_slice a, double_slice b, double_slice c, double_slice d) {
    for (int64_t i = 0; i < a.len; i += 4) {
        transpose_tile(&values.at[at + stride * i], stride, &a.at[i], &b.at[i], &c.at[i], &d.at[i]);
    }
}

VECTOR_FUNCTION stage_Transpose_vector(double_slice values, int64_t at, int64_t stride, double_x8_slice rows) {
    for (int64_t k = 0; k < rows.len; k += 4) {
        const double_x8 *row = &rows.at[k];
        for (int64_t i = 0; i < stage_Lanes; i += 4) {
            transpose_tile(&values.at[at + stride * i + k], stride, &row[0].at[i], &row[1].at[i], &row[2].at[i], &row[3].at[i]);
        }
    }
}

VECTOR_FUNCTION stage_Narrow_vector(float_slice singles, double_slice values, double_x2 *margin, uint64_t *doubt) {
    const lanes relative = ALL(margin->at[0]), absolute = ALL(margin->at[1]);
    const lanes magnitude = ALL(math_Float64frombits(INT64_MAX));
    bool differ = false;
    for (int64_t i = 0; i < values.len; i += lanes_WIDTH) {
        lanes value = lanes_load(&values.at[i]);
        lanes reach = FMA(lanes_and_bits(value, magnitude), relative, absolute);
        differ |= lanes_narrow(&singles.at[i], ADD(value, reach), SUB(value, reach));
    }
    *doubt |= differ;
}

VECTOR_FUNCTION stage_Product_vector(double_slice weights, double_x8_slice rows, double_slice sums) {
    for (int64_t lane = 0; lane < stage_Lanes; lane += lanes_WIDTH) {
        lanes even0 = ALL(0), even1 = ALL(0), even2 = ALL(0), odd0 = ALL(0), odd1 = ALL(0), odd2 = ALL(0);
        const double *first = weights.at, *second = first + stage_ProductStride, *third = second + stage_ProductStride;
        for (int64_t i = 0; i < rows.len; i += 2) {
            lanes row = lanes_load(&rows.at[i].at[lane]);
            even0 = FMA(ALL(first[i]), row, even0);
            even1 = FMA(ALL(second[i]), row, even1);
            even2 = FMA(ALL(third[i]), row, even2);
            row = lanes_load(&rows.at[i + 1].at[lane]);
            odd0 = FMA(ALL(first[i + 1]), row, odd0);
            odd1 = FMA(ALL(second[i + 1]), row, odd1);
            odd2 = FMA(ALL(third[i + 1]), row, odd2);
        }
        double *to = &sums.at[lane];
        lanes_store(to, ADD(ADD(even0, odd0), lanes_load(to)));
        to += stage_ProductStride;
        lanes_store(to, ADD(ADD(even1, odd1), lanes_load(to)));
        to += stage_ProductStride;
        lanes_store(to, ADD(ADD(even2, odd2), lanes_load(to)));
    }
}

VECTOR_FUNCTION stage_Scale_vector(double_slice to, double_slice from, double_slice factors, double_x4 *sizes) {
    const vector magnitude = vector_all(math_Float64frombits(INT64_MAX));
    for (int64_t lane = 0; lane < 4; lane += VECTOR_WIDTH) {
        vector size = vector_all(0);
        for (int64_t i = lane; i < from.len; i += 4) {
            vector value = vector_load(&from.at[i]) * vector_load(&factors.at[i]);
            vector_store(&to.at[i], value);
            size += ON_BITS(value, &, magnitude);
        }
        vector_store(&sizes->at[lane], size);
    }
}
