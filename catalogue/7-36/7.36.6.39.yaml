format: 1
label: "7.36.6.39"
order: 7
weight: 36
max_entry: 6
representative: [[-6,0,0,0,0,0,0], [0,-4,-4,-1,-1,-1,-1], [0,-4,2,2,2,2,2], [0,-2,4,-2,-2,-2,-2], [0,0,0,-3,-3,3,3], [0,0,0,-3,3,-3,3], [0,0,0,-3,3,3,-3]]
primitive: false
components: ["1.36.6.1", "6.36.4.6"]
transpose: "7.36.6.34"
cardinality: "2167603200"
automorphism_group:
  order: "192"
  id: "192.1537"
  structure: "C2 x C2 x C2 x S4"
  generators: [{rows: [1,-2,-3,-4,5,6,-7], columns: [1,-2,-3,-7,-6,-5,-4]}, {rows: [1,2,3,4,6,5,7], columns: [1,2,3,4,6,5,7]}, {rows: [1,2,3,4,5,7,6], columns: [1,2,3,4,5,7,6]}, {rows: [1,2,-4,-3,5,6,7], columns: [1,3,2,4,5,6,7]}, {rows: [-1,2,3,4,5,6,7], columns: [-1,2,3,4,5,6,7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
