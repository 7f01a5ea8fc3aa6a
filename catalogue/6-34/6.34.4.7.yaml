format: 1
label: "6.34.4.7"
order: 6
weight: 34
max_entry: 4
representative: [[-4,-3,-2,-2,-1,0], [-4,2,2,3,0,-1], [-1,0,3,-2,2,4], [-1,4,-3,-2,2,0], [0,-2,-2,3,4,1], [0,-1,2,-2,3,-4]]
primitive: true
components: ["6.34.4.7"]
transpose: "6.34.4.4"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-6,3,-2,5,-4,1], columns: [-6,5,-4,3,-2,1]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
