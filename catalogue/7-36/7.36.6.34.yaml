format: 1
label: "7.36.6.34"
order: 7
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0,0,0], [0,-4,-4,-2,0,0,0], [0,-4,2,4,0,0,0], [0,-1,2,-2,-3,-3,-3], [0,-1,2,-2,-3,3,3], [0,-1,2,-2,3,-3,3], [0,-1,2,-2,3,3,-3]]
primitive: false
components: ["1.36.6.1", "6.36.4.1"]
transpose: "7.36.6.39"
cardinality: "2167603200"
automorphism_group:
  order: "192"
  id: "192.1537"
  structure: "C2 x C2 x C2 x S4"
  generators: [{rows: [1,-2,-3,-5,-4,-6,-7], columns: [1,-2,-3,-4,-5,7,6]}, {rows: [1,2,3,4,6,5,7], columns: [1,2,3,4,6,5,7]}, {rows: [1,2,3,4,5,7,6], columns: [1,2,3,4,5,7,6]}, {rows: [1,3,2,4,5,6,7], columns: [1,2,-4,-3,5,6,7]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
